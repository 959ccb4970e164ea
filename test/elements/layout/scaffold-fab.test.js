import { expect } from '@open-wc/testing';
import { engine, resetEmulation, setSafeArea } from '../../harness/browser.js';
import { isVisible, part, rect, unmount } from '../../harness/page.js';
import { FAB } from '../../harness/sample-page.js';
import { errorsOf, expectRect, shell } from '../../harness/shell.js';
import { canPress, change, focusName } from '../../harness/user.js';
import { lines, scaffold } from '../../real-pages/long-pages.js';
import { cleanUpPages, HEIGHT, openPage, readTo } from '../../real-pages/whole-window.js';

const wide = (slot) => `<button id="wide" slot="${slot}" style="display:block;width:140px;height:56px">Write</button>`;
const SNACKBAR = '<div id="snackbar" slot="snackbar" style="width:300px;height:48px">Sent</div>';
const middleOf = (element) => Math.round(rect(element).x + rect(element).width / 2);

afterEach(unmount);

describe('the extended FAB', () => {
  it('stands in for the FAB where there is room, and each takes over the other’s focus', async () => {
    const { $, resize } = await shell({ width: 400, extra: FAB + wide('extended-fab') });
    $('#fab').focus();
    for (const [width, id] of [
      [1000, 'wide'],
      [700, 'fab'],
      [1300, 'wide'],
      [400, 'fab'],
    ]) {
      await resize(width);
      expect([...['fab', 'wide'].filter((each) => isVisible($(`#${each}`))), focusName()], `at ${width}`).to.eql([
        id,
        id,
      ]);
    }
  });

  it('gives way to the FAB when the drawer collapses', async () => {
    const { $, scaffold } = await shell({ width: 1300, extra: FAB + wide('extended-fab') });
    await change(() => scaffold.toggleNavigation());
    expect(isVisible($('#wide'))).to.equal(false);
    expectRect($('#fab'), { x: 12, width: 56 });
  });
});

describe('a FAB that is wider than the rail', () => {
  for (const [slot, dir] of [
    ['fab', 'ltr'],
    ['extended-fab', 'rtl'],
  ]) {
    it(`floats and keeps its focus, in ${slot}, ${dir}`, async () => {
      const { $, resize } = await shell({ width: 1000, dir, extra: wide(slot) });
      expectRect($('#wide'), { y: 76 });
      $('#wide').focus();
      expect(await errorsOf(() => resize(700))).to.eql([]);
      expectRect($('#wide'), { bottom: 684, ...(dir === 'rtl' ? { x: 36 } : { right: 664 }) });
      expect([focusName(), canPress($('#wide'))]).to.eql(['wide', true]);
      await resize(1000);
      expectRect($('#wide'), { y: 76 });
      expect(focusName()).to.equal('wide');
    });
  }

  it('stands again when it has become narrow', async () => {
    const { $ } = await shell({ width: 700, extra: wide('fab') });
    await change(() => ($('#wide').style.width = '56px'));
    expectRect($('#wide'), { x: 12, y: 72 });
  });
});

describe('the snackbar', () => {
  for (const [name, width, extra, bottom] of [
    ['the bar', 400, '', 604],
    ['a floating FAB', 400, FAB, 532],
    ['a FAB that has left the rail', 700, wide('fab'), 612],
    ['the edge, beside a drawer', 1300, FAB, 684],
  ]) {
    it(`is centred on the body, above ${name}`, async () => {
      const { $, scaffold } = await shell({ width, extra, dir: width === 1300 ? 'rtl' : 'ltr' });
      await change(() => scaffold.insertAdjacentHTML('beforeend', SNACKBAR));
      expectRect($('#snackbar'), { bottom, width: 300 });
      expect(middleOf($('#snackbar'))).to.equal(middleOf($('#content')));
      expect([$('#snackbar'), $('#content'), $('[slot=fab]') ?? $('#top')].every((each) => canPress(each))).to.equal(
        true,
      );
    });
  }

  it('has a live region before it comes', async () => {
    const { scaffold } = await shell();
    const region = part(scaffold, 'snackbar');
    expect([region.ariaLive, region.checkVisibility()]).to.eql(['polite', true]);
  });

  describe('in the window', () => {
    cleanUpPages();

    it('stays above the FAB while the page scrolls', async () => {
      const $ = await openPage(scaffold(lines() + SNACKBAR, 'scrolling="page"'));
      for (const row of ['#row50', '#row149']) {
        await readTo($(row));
        expectRect($('#snackbar'), { bottom: rect($('#fab')).y - 16 });
      }
    });

    it('keeps clear of the safe area', async function () {
      if (engine !== 'chromium') this.skip(); // Only Chromium emulates one.
      const $ = await openPage(scaffold(SNACKBAR, '', { primary: '', fab: '' }));
      await setSafeArea({ bottom: 30 });
      expectRect($('#snackbar'), { bottom: HEIGHT - 46 });
      await resetEmulation();
    });
  });
});
