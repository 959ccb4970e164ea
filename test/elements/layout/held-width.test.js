import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation, setViewport } from '../../harness/browser.js';
import { painted, rect, unmount } from '../../harness/page.js';
import { expectRect, shell } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

describe('a scaffold whose room grows', () => {
  it('lays its content out at no width but the final one', async () => {
    const { $, resize } = await shell({ width: 400 });
    const widths = [];
    const observer = new ResizeObserver(([{ contentRect }]) => widths.push(contentRect.width));
    observer.observe($('#content'));
    await painted();
    await resize(1300);
    observer.disconnect();
    expect(widths).to.eql([368, 908]);
  });

  const SETTINGS = [
    '',
    'measure="viewport"',
    'measure="inherit"',
    'breakpoints="medium=1000, expanded=1100"',
    'scrolling="page"',
    'navigation="bar"',
  ];
  for (const attributes of SETTINGS) {
    it(`fills it in the very next frame, with ${attributes || 'no settings'}`, async () => {
      await setViewport({ width: 500 });
      const { $, size } = await shell({ attributes, width: 320 });
      for (const width of [599, 662, 665, 839, 1199, 400, 1700, 2600]) {
        size(width);
        await painted();
        expectRect($('#top'), { width });
      }
    });
  }

  it('follows thresholds that move while it stays in its size class', async () => {
    const { $, scaffold, resize } = await shell({ width: 400 });
    scaffold.breakpoints = 'medium=800';
    await resize(790);
    expect([scaffold.sizeClass, rect($('#top')).width]).to.eql(['compact', 790]);
  });

  it('fills the paper, though no observer reports while printing', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates print.
    const { $, size } = await shell({ width: 400 });
    await emulateMedia({ media: 'print' });
    size(800);
    expectRect($('#top'), { width: 800 });
  });
});
