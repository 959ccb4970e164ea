import { expect } from '@open-wc/testing';
import { engine, resetEmulation, setSafeArea } from '../../harness/browser.js';
import { isVisible, mount, painted, part, rect, settle, unmount } from '../../harness/page.js';
import { destinations, FAB, navigation, rows } from '../../harness/sample-page.js';
import { expectRect, shell } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

const SECOND = '<div id="second" slot="secondary-body">Aside</div>';

describe('<adaptive-scaffold> layout', () => {
  const FRAMES = [
    [400, { x: 0, y: 620, width: 400, height: 80 }, { x: 16, y: 68, width: 368, height: 548 }],
    [700, { x: 0, y: 64, width: 80, height: 636 }, { x: 80, y: 72, width: 596, height: 620 }],
    [1000, { x: 0, y: 64, width: 220, height: 636 }, { x: 220, y: 76, width: 756, height: 612 }],
    [1300, { x: 0, y: 64, width: 360, height: 636 }, { x: 360, y: 80, width: 908, height: 604 }],
    [1700, { x: 0, y: 64, width: 360, height: 636 }, { x: 360, y: 84, width: 1308, height: 596 }],
  ];
  for (const dir of ['ltr', 'rtl']) {
    it(`places the bar, the navigation and the body in the very frame of each change, in ${dir}`, async () => {
      const { $, size } = await shell({ dir, attributes: 'transition-duration="0"' });
      for (const [width, ...rects] of FRAMES) {
        const [navigationRect, bodyRect] = rects.map((each) =>
          dir === 'rtl' ? { ...each, x: width - each.x - each.width } : each,
        );
        size(width);
        await painted();
        expectRect($('#top'), { x: 0, y: 0, width, height: 64 });
        expectRect($('#navigation'), navigationRect);
        expectRect($('#content'), bodyRect);
      }
    });
  }

  it('is right in its first frame', async () => {
    const { box, $ } = await mount('', { width: 599.5 });
    box.innerHTML = `<adaptive-scaffold>${navigation()}</adaptive-scaffold>`;
    await painted();
    expect($('adaptive-scaffold').sizeClass).to.equal('compact');
    expectRect($('#navigation'), { y: 620, width: 599.5, height: 80 });
  });

  it('changes sides at once when an ancestor’s direction changes', async () => {
    const { box, $ } = await shell();
    box.dir = 'rtl';
    await painted();
    expectRect($('#navigation'), { right: 1000 });
  });

  it('fills the window in a parent of no set height', async () => {
    const { $ } = await mount(`<div><adaptive-scaffold>${rows(100)}</adaptive-scaffold></div>`);
    expectRect($('adaptive-scaffold'), { height: innerHeight });
  });

  it('fills what a flex column leaves it', async () => {
    const { $ } = await mount(
      `<div style="display:flex;flex-direction:column;height:100%"><p style="flex:none;margin:0;height:50px"></p><adaptive-scaffold>${navigation()}${rows(100)}</adaptive-scaffold></div>`,
      { width: 400 },
    );
    expectRect($('#navigation'), { bottom: 700 });
  });

  it('has a margin on both sides where there is no navigation', async () => {
    const { $ } = await shell({ top: '', primary: '' });
    expectRect($('#content'), { x: 24, y: 12, right: 976, bottom: 688 });
  });

  it('puts the secondary body beside the body from expanded, and under it below', async () => {
    const { $, resize } = await shell({ extra: SECOND });
    expectRect($('#content'), { x: 220, width: 366, height: 612 });
    expectRect($('#second'), { x: 610, width: 366, height: 612 });
    await resize(839);
    expectRect($('#content'), { y: 72, width: 735, height: 298 });
    expectRect($('#second'), { y: 394, width: 735, height: 298 });
  });

  it('takes a ratio, an orientation and a gap', async () => {
    const { $ } = await shell({
      width: 700,
      extra: SECOND,
      attributes: 'body-ratio="25%" body-orientation="horizontal" style="--adaptive-gap:16px"',
    });
    expectRect($('#content'), { x: 80, width: 145 });
    expectRect($('#second'), { x: 241, width: 435 });
  });

  it('makes room for the bottom and secondary navigation', async () => {
    const { $, resize } = await shell({
      extra:
        '<div id="bottom" slot="bottom-navigation" style="height:30px"></div><div id="end" slot="secondary-navigation" style="width:50px"></div>',
    });
    expectRect($('#bottom'), { x: 0, y: 670, width: 1000 });
    expectRect($('#end'), { x: 950, y: 64, bottom: 670 });
    expectRect($('#content'), { right: 926, bottom: 658 });
    await resize(400);
    expectRect($('#bottom'), { y: 590, width: 400 });
    expectRect($('#navigation'), { y: 620 });
  });

  it('is not widened by wide content', async () => {
    const { $, scaffold } = await shell({ width: 400, body: '<div style="width:3000px">Wide</div>' });
    expectRect($('#navigation'), { width: 400 });
    expect([scaffold.scrollWidth, scaffold.scroller.scrollWidth]).to.eql([400, 3000]);
  });

  it('scrolls a long rail, and keeps the top bar', async () => {
    const { $ } = await shell({ width: 700, height: 390, primary: navigation(destinations(12)) });
    $('#bills').focus();
    await settle();
    expect(rect($('#bills')).bottom).to.be.at.most(391);
    expectRect($('#top'), { y: 0, height: 64 });
  });

  it('has a part for each region', async () => {
    const { scaffold } = await shell({
      extra: `${SECOND}${FAB}<p slot="bottom-navigation">B</p><p slot="secondary-navigation">S</p>`,
    });
    for (const name of [
      'top-navigation',
      'bottom-navigation',
      'primary-navigation',
      'secondary-navigation',
      'body',
      'secondary-body',
      'fab',
    ]) {
      expect(isVisible(part(scaffold, name)), name).to.be.true;
    }
  });

  it('clears the safe area once, also with a scaffold inside it', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates a safe area.
    await setSafeArea({ top: 20, bottom: 34, left: 10 });
    const { $ } = await shell({ width: 400, body: '<adaptive-scaffold><div id="content"></div></adaptive-scaffold>' });
    expectRect($('#top'), { x: 10, y: 20 });
    expectRect($('#sent'), { bottom: 666, height: 80 });
    expectRect($('#content'), { x: 42, y: 92 });
  });
});

describe('the FAB', () => {
  it('heads a rail and a drawer', async () => {
    const { $, resize } = await shell({ extra: FAB });
    for (const width of [700, 1000, 1300]) {
      await resize(width);
      expectRect($('#fab'), { x: 12, width: 56, height: 56 });
      expect(rect($('#fab')).y).to.be.within(64, rect($('#inbox')).y - 56);
    }
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`floats at the bottom end, clear of the bar, in ${dir}`, async () => {
      const { $ } = await shell({ width: 400, dir, extra: FAB });
      const { x, y, right, bottom } = rect($('#fab'));
      expect(dir === 'rtl' ? x : 400 - right).to.be.within(16, 32);
      expect(620 - bottom).to.be.within(16, 32);
      expect(document.elementFromPoint(x + 28, y + 28).id).to.equal('fab');
    });
  }

  it('floats when the navigation is modal', async () => {
    const { $ } = await shell({ extra: FAB, attributes: 'navigation="modal"' });
    expect(rect($('#fab')).bottom).to.be.within(668, 684);
    expect(rect($('#fab')).x).to.be.above(880);
  });

  it('does not cover the body of a rail when it is an extended FAB', async () => {
    const { $ } = await shell({ width: 700, extra: FAB.replace('width:56px', 'width:140px') });
    expect(document.elementFromPoint(110, rect($('#fab')).y + 28).id).to.equal('content');
  });
});
