import { expect } from '@open-wc/testing';
import { devTools, engine, resetEmulation, setSafeArea, setViewport } from '../harness/browser.js';
import { mailApp, messages, navigation, TAGS, workbench } from '../harness/mail-app.js';
import {
  animations,
  deepAll,
  isVisible,
  mount,
  painted,
  part,
  record,
  rect,
  settle,
  unmount,
  warningsOf,
} from '../harness/page.js';
import { assign, canPress, change, clickOn, expectBox, modalCount, pressAndSettle, tabStops } from '../harness/user.js';

const EVENTS = ['screen-change', 'navigation-change', 'pane-change', 'open-change', 'change'];
const recordAll = ({ $$ }) => $$(TAGS.join()).map((element) => record(element, ...EVENTS));
const fillWindow = (markup) => mount(markup, { width: innerWidth, height: innerHeight });

describe('faults that other kits have had', () => {
  afterEach(unmount);
  afterEach(resetEmulation);

  it("a page's own global named navigation does no harm", async () => {
    const original = Object.getOwnPropertyDescriptor(window, 'navigation');
    Object.defineProperty(window, 'navigation', { value: ['Home'], configurable: true });
    try {
      const { $ } = await mount(mailApp());
      await clickOn($('#sent'));
      expect($('#navigation').value).to.equal('sent');
    } finally {
      delete window.navigation;
      if (original) Object.defineProperty(window, 'navigation', original);
    }
  });

  describe('when the surroundings change', () => {
    it('navigation, panes and an open sheet change sides at once with dir', async () => {
      const { $, box } = await mount(mailApp(), { width: 1700 });
      await change(() => $('#sheet').show());
      box.dir = 'rtl';
      await painted();
      expectBox($('#navigation'), { right: 1700 });
      expectBox(part($('#sheet'), 'surface'), { x: 0 });
      expect([rect($('#list')).x > rect($('#detail')).x, $('#app').screen.dir, animations().length]).to.eql([
        true,
        'rtl',
        0,
      ]);
    });

    it('an open modal drawer changes sides with dir, and stays open', async () => {
      const { $, box } = await mount(mailApp({ attributes: 'navigation="modal" drawer-open' }));
      await assign(box, { dir: 'rtl' });
      expect([rect($('#inbox')).x > innerWidth - 360, modalCount()]).to.eql([true, 1]);
    });

    for (const width of [400, 1300]) {
      it(`hiding and showing at ${width} px fires nothing, moves nothing and keeps the scroll position`, async () => {
        const page = await mount(mailApp() + workbench(), { width });
        page.$('#row9').scrollIntoView({ container: 'nearest' });
        const before = rect(page.$('#row9'));
        const events = recordAll(page);
        await assign(page.box, { hidden: true });
        page.box.hidden = false;
        await painted();
        expect([events.flat().map(({ type }) => type), animations().length]).to.eql([[], 0]);
        expectBox(page.$('#row9'), before);
      });
    }

    it('an app that starts hidden is right in its first frame, without motion', async () => {
      const { $ } = await mount(`<div hidden style="height:100%">${mailApp()}</div>`, { width: 400 });
      $('div').hidden = false;
      await painted();
      expect([$('#app').navigationMode, $('#panes').visiblePanes, animations().length]).to.eql(['bar', ['list'], 0]);
    });

    it('an app that is moved keeps its state, and fires nothing', async () => {
      const page = await mount(mailApp(), { width: 400 });
      await change(() => page.$('#panes').navigateTo('detail', 1));
      const events = recordAll(page);
      await change(() => page.box.append(page.element));
      expect([
        events.flat().map(({ type }) => type),
        page.$('#panes').currentKey,
        isVisible(part(page.$('#subject'), 'back-button')),
      ]).to.eql([[], 1, true]);
    });

    it('an app works inside a shadow root', async () => {
      const { element } = await mount('<div style="height:100%"></div>', { width: 400 });
      const root = element.attachShadow({ mode: 'open' });
      await assign(root, { innerHTML: mailApp() });
      await clickOn(root.querySelector('#opener'));
      expect([root.querySelector('#app').navigationMode, modalCount()]).to.eql(['bar', 1]);
    });

    it("a page's reset of margins, padding and borders moves nothing of the kit's", async () => {
      const { $, box } = await mount(mailApp());
      const boxes = () => ['#bar', '#inbox', '#list', '#detail'].map((id) => rect($(id)));
      const before = boxes();
      await change(() =>
        box.insertAdjacentHTML(
          'beforeend',
          '<style>:not(button,input){margin:0;padding:0;border:0 solid;box-sizing:border-box}</style>',
        ),
      );
      expect(boxes()).to.eql(before);
    });

    it("the kit's buttons do not submit a form around the app", async () => {
      const { $ } = await mount(`<form style="height:100%">${mailApp({ attributes: 'collapsible' })}</form>`);
      const submits = record($('form'), 'submit');
      $('form').addEventListener('submit', (event) => event.preventDefault());
      await clickOn($('#sent'));
      await clickOn(part($('#bar'), 'menu-button'));
      expect(submits).to.have.length(0);
    });
  });

  describe('in selection', () => {
    it('a value that matches no destination selects nothing, without a warning, and Tab still gets in', async () => {
      const { $, $$ } = await mount(mailApp());
      const warnings = await warningsOf(() => assign($('#navigation'), { value: 'settings' }));
      expect([warnings, $$('nav-destination').some((each) => each.selected)]).to.eql([[], false]);
      $('#opener').focus();
      expect(await tabStops(2)).to.include('target');
    });

    it('a destination that comes after its value is selected, and one that goes leaves the value', async () => {
      const { $ } = await mount(mailApp());
      await assign($('#navigation'), { value: 'later' });
      await change(() =>
        $('#navigation').insertAdjacentHTML(
          'beforeend',
          '<nav-destination id="later" value="later">Later</nav-destination>',
        ),
      );
      expect($('#later').selected).to.be.true;
      await change(() => $('#later').remove());
      expect([$('#navigation').value, $('#inbox').selected]).to.eql(['later', false]);
    });

    it('an active pane with nothing in it leaves something in view', async () => {
      const { $ } = await mount(mailApp(), { width: 400 });
      await assign($('#panes'), { activePane: 'extra' });
      await change(() => $('#extra').remove());
      expect(['#list', '#detail'].some((id) => isVisible($(id)))).to.be.true;
    });
  });

  describe('with too little room', () => {
    for (const mode of ['rail', 'extended-rail', 'drawer', 'modal']) {
      it(`twelve destinations scroll as a ${mode} 390 px high, and the top bar stays`, async () => {
        await setViewport({ width: 900, height: 390 });
        const { $ } = await fillWindow(
          mailApp({ destinations: 12, attributes: `navigation="${mode}" ${mode === 'modal' ? 'drawer-open' : ''}` }),
        );
        await change(() => $('#news').scrollIntoView());
        expect(canPress($('#news'))).to.be.true;
        expectBox($('#bar'), { y: 0, height: 64 });
        expect(rect($('#news')).height).to.be.at.least(48);
      });
    }

    it('long words in headlines, labels and badges push nothing out', async () => {
      const { $, element } = await mount(mailApp(), { width: 360 });
      const word = 'Donaudampfschifffahrt'.repeat(5);
      for (const id of ['#bar', '#subject', '#sheet']) $(id).headline = word;
      $('#sent').append(word);
      $('#inbox').badge = word;
      await assign($('#panes'), { activePane: 'detail' });
      expect(element.scrollWidth).to.equal(360);
      expect(
        [$('#opener'), $('#starred'), $('#drafts'), part($('#subject'), 'back-button')].map((each) => canPress(each)),
      ).to.not.include(false);
      await change(() => $('#sheet').show());
      expect(canPress(part($('#sheet'), 'close-button'))).to.be.true;
    });

    it('wide content scrolls in its pane, and widens nothing', async () => {
      const { $ } = await mount(mailApp());
      const before = rect($('#list'));
      await change(() => $('#list').insertAdjacentHTML('beforeend', '<div style="width:3000px">Table</div>'));
      expectBox($('#list'), before);
    });

    it('a standard sheet makes the panes beside it give up a column', async () => {
      const { $ } = await mount(mailApp());
      await change(() => $('#sheet').show());
      expect($('#panes').visiblePanes).to.eql(['list']);
      expect(rect($('#list')).width).to.be.at.least(280);
    });
  });

  describe('of leftovers', () => {
    it('a modal drawer that is open at 500 px is a standing drawer at 1400, with Tab free', async () => {
      const { $, resize } = await mount(mailApp({ destinations: 7 }), { width: 500 });
      await clickOn(part($('#bar'), 'menu-button'));
      expect(modalCount()).to.equal(1);
      await resize(1400);
      expect([
        $('#app').navigationMode,
        $('#app').drawerOpen,
        modalCount(),
        canPress($('#link0')),
        canPress($('#sent')),
      ]).to.eql(['drawer', false, 0, true, true]);
      expect(deepAll(document, '[part~=scrim]').filter(isVisible)).to.have.length(0);
      $('#bin').focus();
      expect(await tabStops(2)).to.include('link0');
    });

    it('a drawer and a sheet that are both open close one at a time', async () => {
      const { $ } = await mount(mailApp({ destinations: 7 }), { width: 500 });
      await clickOn(part($('#bar'), 'menu-button'));
      $('#inbox').addEventListener('keydown', ({ key }) => key === 'f' && $('#sheet').show());
      $('#inbox').focus();
      await pressAndSettle('f');
      await pressAndSettle('Escape');
      expect([$('#sheet').open, $('#app').drawerOpen]).to.eql([false, true]);
      await pressAndSettle('Escape');
      expect([modalCount(), canPress($('#link0'))]).to.eql([0, true]);
    });

    it('an open sheet in a pane that leaves does not block the page', async () => {
      const { $ } = await mount(mailApp(), { width: 400 });
      $('#detail').append(Object.assign($('#sheet'), { slot: '' }));
      await assign($('#panes'), { activePane: 'detail' });
      await change(() => $('#sheet').show());
      await change(() => $('#panes').back());
      expect([modalCount(), canPress($('#link0'))]).to.eql([0, true]);
    });

    it('opening and closing a sheet neither scrolls nor shifts a page that scrolls', async () => {
      const { $ } = await mount(
        `<div>${messages(200)}</div><side-sheet mode="modal" headline="Filters">Text</side-sheet>`,
      );
      scrollTo(0, 1500);
      const before = [rect($('#row60')), document.documentElement.clientWidth];
      for (const open of [true, false]) {
        await assign($('side-sheet'), { open });
        expect([rect($('#row60')), document.documentElement.clientWidth]).to.eql(before);
      }
      scrollTo(0, 0);
    });

    it('the wheel does not scroll the page behind a modal sheet, and does afterwards', async function () {
      if (engine !== 'chromium') this.skip(); // The harness sends a wheel only through Chromium's protocol.
      const { $ } = await mount(
        `<div>${messages(200)}</div><side-sheet open mode="modal" headline="Filters">Text</side-sheet>`,
      );
      const wheel = (x) =>
        devTools('Input.synthesizeScrollGesture', {
          x,
          y: 300,
          yDistance: -200,
          speed: 4000,
          gestureSourceType: 'mouse',
        }).then(settle);
      for (const x of [300, 300, innerWidth - 100]) await wheel(x);
      expect(scrollY).to.equal(0);
      await change(() => $('side-sheet').close());
      await wheel(300);
      expect(scrollY).to.be.above(0);
      scrollTo(0, 0);
    });

    it('the keyboard does not scroll the page behind a modal sheet', async () => {
      await mount(`<div>${messages(200)}</div><side-sheet open mode="modal" headline="Filters">Text</side-sheet>`);
      await pressAndSettle('End', 'PageDown', 'ArrowDown', 'ArrowDown');
      const scrolled = scrollY;
      scrollTo(0, 0);
      expect(scrolled).to.equal(0);
    });
  });

  describe('on phones', () => {
    beforeEach(async function () {
      if (engine !== 'chromium') this.skip(); // Only Chromium emulates safe areas.
      await setViewport({ width: 400, height: 800 });
      await setSafeArea({ top: 47, bottom: 34 });
    });

    it('the bars clear the safe areas, once', async () => {
      const { $ } = await fillWindow(mailApp());
      expectBox($('#inbox'), { y: 686, bottom: 766 });
      expectBox(part($('#bar'), 'bar'), { bottom: 111 });
      await assign($('#panes'), { activePane: 'detail' });
      expectBox($('#subject'), { height: 64 });
    });

    it('the body and the FAB clear the bottom when there is no bar', async () => {
      const { $ } = await fillWindow(mailApp({ attributes: 'navigation="modal"' }));
      expect(rect($('#list')).bottom).to.be.within(750, 766);
      expectBox($('#compose'), { bottom: 750 });
    });

    for (const side of ['end', 'bottom']) {
      it(`a modal sheet at the ${side} clears them, once`, async () => {
        const { $ } = await fillWindow(mailApp());
        await assign($('#sheet'), { side, open: true });
        expect(rect(part($('#sheet'), 'close-button')).y).to.be.at.least(47);
        expectBox(part($('#sheet'), 'actions'), { bottom: 766 });
      });
    }

    it('the rail and a standard sheet clear a notch at the side', async () => {
      await setViewport({ width: 900, height: 400 });
      await setSafeArea({ left: 47, right: 47, bottom: 21 });
      const { $ } = await fillWindow(mailApp({ attributes: 'navigation="rail"' }));
      await change(() => $('#sheet').show());
      expect(rect($('#inbox')).x).to.be.within(47, 60);
      expect(rect(part($('#sheet'), 'close-button')).right).to.be.within(830, 853);
    });
  });

  describe('in stacking', () => {
    const TOAST = '<div class="toast" style="position:fixed;left:5px;top:300px;width:50px;height:50px"></div>';

    it('a fixed toast in any element is placed against the viewport after a change of size class', async () => {
      const { $, $$, box, resize } = await mount(mailApp(), { width: 400 });
      box.style.left = '40px';
      for (const id of ['#bar', '#navigation', '#list', '#detail', '#files > div', '#forward', '#sheet']) {
        $(id).insertAdjacentHTML('beforeend', TOAST);
      }
      await change(() => $('#sheet').show());
      await resize(1700);
      for (const toast of $$('.toast')) expectBox(toast, { x: 5, y: 300 });
    });

    it("a pane's fixed toast with a z-index is above the bar, the rail and the drag handle", async () => {
      const { $, resize } = await mount(mailApp(), { width: 400 });
      $('#list').insertAdjacentHTML('beforeend', '<div id="toast" style="position:fixed;inset:0;z-index:1000"></div>');
      for (const width of [400, 1000]) {
        await resize(width);
        const covered = [$('#inbox'), $('#opener'), $('#compose'), part($('#panes'), 'drag-handle')].filter(isVisible);
        expect(covered.map((each) => canPress(each))).to.not.include(true);
      }
    });

    it('a modal sheet in a pane covers the bars of the scaffold', async () => {
      const { $ } = await mount(
        `<adaptive-scaffold>${navigation()}<pane-container><side-sheet open headline="Filters"></side-sheet></pane-container></adaptive-scaffold>`,
        { width: 400 },
      );
      expect(canPress($('#inbox'))).to.be.false;
    });
  });
});
