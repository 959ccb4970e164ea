import { expect } from '@open-wc/testing';
import { click, mouseDown, mouseMove, mouseUp } from '../../harness/browser.js';
import { animations, isVisible, part, record, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { listDetail, pane, supportingPane, twoPane } from '../../harness/pane-pages.js';
import { assign, canPress, centre, clickOn, expectBox, focusName, pressAndSettle } from '../../harness/user.js';

afterEach(unmount);

const widthsIn = (layout) => [...layout.children].filter(isVisible).map((child) => Math.round(rect(child).width));

/** The two panes share 1,000 px, so a share reads as a width. */
async function resizable(attributes = '', options = {}) {
  const page = await listDetail({ width: 1024, attributes: `resizable ${attributes}`, ...options });
  return { ...page, handle: part(page.layout, 'drag-handle'), changes: record(page.layout, 'split-change') };
}

describe('the widths of panes', () => {
  const THIRD = { width: 1748, more: pane('extra') };
  const CASES = [
    [listDetail, 'pane-width="300"', [300, 700]],
    [listDetail, 'pane-width=" 25REM "', [400, 600]],
    [listDetail, 'pane-width="900"', [500, 500]],
    [listDetail, 'pane-width="300"', [300, 1100, 300], THIRD],
    [supportingPane, 'pane-width="300px"', [700, 300]],
    [twoPane, 'pane-width="300"', [300, 700]],
    [listDetail, 'min-pane-width="420"', [420, 580]],
    [listDetail, 'max-pane-width="20rem"', [320, 680]],
    [listDetail, 'min-pane-width="200" max-pane-width="600"', [360, 640]],
    [listDetail, 'min-pane-width="200" max-pane-width="600" split="0.45"', [450, 550]],
    [listDetail, 'min-pane-width="200" split="0"', [200, 800]],
    [listDetail, 'max-pane-width="600" split="1"', [600, 400]],
    [listDetail, 'min-pane-width="500" max-pane-width="300"', [500, 500]],
    [listDetail, 'min-pane-width="5000"', [900, 100]],
    [listDetail, 'max-pane-width="900" split="0.5"', [670, 670, 360], THIRD],
    [listDetail, 'min-pane-width="600" max-pane-width="100"', [400], { width: 400 }],
    [supportingPane, 'max-pane-width="550"', [550, 450]],
    [supportingPane, 'min-pane-width="200"', [640, 360]],
    [supportingPane, 'min-pane-width="200"', [980, 360, 360], THIRD],
    [twoPane, 'min-pane-width="200"', [500, 500]],
    [twoPane, 'max-pane-width="400"', [400, 600], { dir: 'rtl' }],
  ];
  for (const [mountLayout, attributes, widths, options] of CASES) {
    it(`are ${widths.join(', ')} in ${mountLayout.name} with ${attributes}`, async () => {
      const { layout } = await mountLayout({ width: 1024, attributes, ...options });
      expect(widthsIn(layout)).to.eql(widths);
    });
  }

  it('follow an adaptive pane-width across size classes and widths of its own', async () => {
    const { layout, resize } = await listDetail({
      width: 1024,
      attributes: 'pane-width="300, large=412, 1400px..=480"',
    });
    const seen = [];
    for (const width of [1300, 1450, 1300, 1000]) {
      await resize(width);
      seen.push(widthsIn(layout)[0]);
    }
    expect(seen).to.eql([412, 480, 412, 300]);
  });

  it('say nothing of the heights of stacked panes', async () => {
    const attributes = 'pane-mode="vertical" pane-width="100" max-pane-width="100"';
    const { $ } = await twoPane({ width: 1024, height: 524, attributes });
    expectBox($('#home'), { width: 1024, height: 250 });
  });

  it('keep their defaults, with a warning each, when they cannot be read', async () => {
    let page;
    const warnings = await warningsOf(async () => {
      page = await listDetail({
        width: 1024,
        attributes: 'pane-width="wide" min-pane-width="50%" max-pane-width="-1"',
      });
    });
    expect(widthsIn(page.layout)).to.eql([360, 640]);
    expect(warnings.filter((warning) => warning.includes('37.5rem'))).to.have.length(3);
  });
});

describe('a drag handle with limits', () => {
  const LIMITS = 'min-pane-width="300" max-pane-width="600"';

  for (const dir of ['ltr', 'rtl']) {
    it(`stops at them under the mouse, and reports where it stopped (${dir})`, async () => {
      const { layout, handle, changes } = await resizable(LIMITS, { dir });
      const { x, y } = centre(handle);
      await mouseMove(x, y);
      await mouseDown();
      await mouseMove(dir === 'rtl' ? 100 : 900, y);
      await mouseUp();
      await settle();
      expect(widthsIn(layout)).to.eql([600, 400]);
      expect(changes.map(({ detail }) => detail.split)).to.eql([0.6]);
    });
  }

  it('stops at them by keyboard, whatever the anchors', async () => {
    const { layout, handle } = await resizable(`${LIMITS} split-anchors="0, 0.5, 1"`);
    const splits = [];
    handle.focus();
    for (const key of ['Home', 'ArrowRight', 'Enter', 'Enter', 'End', 'ArrowRight']) {
      await pressAndSettle(key);
      splits.push(layout.split);
    }
    expect(splits).to.eql([0.3, 0.5, 0.3, 0.5, 0.6, 0.6]);
  });

  it('goes round on taps, though its last stop is out of reach', async () => {
    const { layout, handle } = await resizable(`${LIMITS} split="0.6"`);
    await clickOn(handle);
    expect(layout.split).to.equal(0.35);
  });

  it('tells assistive technology its range, also after a resize', async () => {
    const { handle, resize } = await resizable(LIMITS);
    const range = () => ['aria-valuemin', 'aria-valuemax'].map((name) => handle.getAttribute(name));
    expect(range()).to.eql(['30', '60']);
    await resize(1524);
    expect(range()).to.eql(['20', '40']);
  });
});

describe('resetting the drag handle', () => {
  /** Time stands still between the two clicks, so that a busy machine cannot part them. */
  async function doubleClick({ layout, handle }) {
    const stopTime = async () => {
      await layout.updateComplete;
      for (const animation of animations()) animation.pause();
    };
    layout.addEventListener('split-change', stopTime, { once: true });
    const { x, y } = centre(handle);
    await click(x, y);
    await click(x, y);
    await settle();
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`takes a double click, of which the content gets nothing (${dir})`, async () => {
      const page = await resizable('', { dir });
      await assign(page.layout, { split: 0.4 });
      const presses = record(page.$('#list'), 'pointerdown', 'click');
      await doubleClick(page);
      expect([page.layout.split, widthsIn(page.layout)]).to.eql([undefined, [360, 640]]);
      expect(page.changes.at(-1).detail).to.eql({ split: 0.36 });
      expect([presses.length, focusName(), String(getSelection())]).to.eql([0, 'drag-handle', '']);
    });
  }

  it('returns to the split that the page began with', async () => {
    const page = await resizable('split="0.3"');
    await assign(page.layout, { split: 0.7 });
    await doubleClick(page);
    expect(page.layout.split).to.equal(0.3);
  });

  it('takes Delete or Backspace, and tells only of a change', async () => {
    const { layout, handle, changes } = await resizable('split="0.3"');
    handle.focus();
    await pressAndSettle('End', 'Delete', 'Home', 'Backspace', 'Delete');
    expect(changes.map(({ detail }) => detail.split)).to.eql([0.9, 0.3, 0.1, 0.3]);
    expect(layout.split).to.equal(0.3);
  });

  it('leaves the content to be pressed where the handle was, once a single click is over', async () => {
    const { handle, $ } = await resizable();
    const spot = centre(handle);
    await clickOn(handle);
    expect(canPress($('#list'), spot)).to.be.true;
  });
});
