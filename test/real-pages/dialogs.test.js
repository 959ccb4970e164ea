import '@material/web/dialog/dialog.js';
import { expect } from '@open-wc/testing';
import { click, devTools, engine, press, type } from '../harness/browser.js';
import { isVisible, painted, part, record, settle } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { assign, canPress, centre, change, clickOn, focusName, modalCount, pressAndSettle } from '../harness/user.js';
import { listDetail, PANES, scaffold } from './long-pages.js';
import { cleanUpPages, DESKTOP, expectInView, openPage, PHONE, resizeWindow } from './whole-window.js';

const FIELD = '<input id="field" aria-label="Note">';
const pane = PANES['pane containers'];
const sheet = (content = FIELD, attributes = '') =>
  `<side-sheet id="sheet" mode="modal" headline="Filters" ${attributes}>${content}</side-sheet>`;
const supporting = (main, side, attributes) =>
  `<supporting-pane-layout id="layout" ${attributes}>${pane('main', main)}${pane('supporting', side)}</supporting-pane-layout>`;
const twoPanes = (home, album) =>
  `<two-pane-layout id="layout">${pane('home', home)}${pane('album', album)}</two-pane-layout>`;

describe('dialogs and sheets', () => {
  cleanUpPages();

  describe('a modal dialog whose place a resize would hide stays in view, and keeps its typing', () => {
    const DIALOGS = {
      'a native dialog': `<dialog id="dialog">${FIELD}</dialog>`,
      'a Material dialog': `<md-dialog id="dialog" quick><div slot="content">${FIELD}</div></md-dialog>`,
      'a sheet': `<side-sheet id="dialog" mode="modal">${FIELD}</side-sheet>`,
    };
    const inDetail = (dialog) => listDetail('List', dialog);
    const NATIVE = DIALOGS['a native dialog'];

    for (const [name, markup, options] of [
      ...Object.entries(DIALOGS).map(([kind, dialog]) => [`${kind} in the detail`, scaffold(inDetail(dialog))]),
      ['in a shadow root', scaffold(inDetail(NATIVE)), { shadow: true }],
      ['with scrolling="page"', scaffold(inDetail(NATIVE), 'scrolling="page"')],
      [
        'in the list, behind the detail',
        scaffold(listDetail(NATIVE, 'Detail', { attributes: 'active-pane="detail"' })),
      ],
      ['in a supporting pane that hides', scaffold(supporting('Main', NATIVE, 'fallback="hide"'))],
      ['in a supporting pane that becomes a sheet', scaffold(supporting('Main', NATIVE, 'fallback="sheet"'))],
      ['in the second of two panes', scaffold(twoPanes('Home', NATIVE))],
      ['in a layout inside the detail', scaffold(inDetail(twoPanes(NATIVE, 'Album').replace('"layout"', '"inner"')))],
    ]) {
      it(name, async () => {
        const $ = await openPage(markup, { width: DESKTOP, ...options });
        const dialog = $('#dialog');
        await change(() => void (dialog.showModal ? dialog.showModal() : dialog.show()));
        await clickOn($('#field'));
        await type('ab');
        await resizeWindow(PHONE);
        expectInView($('#field'));
        await type('c');
        expect([dialog.open, $('#field').value]).to.eql([true, 'abc']);

        await pressAndSettle('Escape');
        await settle();
        const shown = [...$('#layout').children].filter(isVisible);
        expect([dialog.open, shown.length, canPress($('#sent'))]).to.eql([false, 1, true]);
      });
    }

    for (const [name, markup] of Object.entries({
      'a slot layout': scaffold(`<slot-layout><p>Narrow</p><div slot="expanded..">${NATIVE}</div></slot-layout>`),
      "the navigation's footer": scaffold('Text', '', {
        primary: navigation(`${destinations()}<div slot="footer">${NATIVE}</div>`),
      }),
    })) {
      it(`or at least does not freeze the page, from ${name}`, async () => {
        const $ = await openPage(markup, { width: DESKTOP });
        await change(() => $('#dialog').showModal());
        await resizeWindow(PHONE);
        expect(canPress($('#field')) || canPress($('#sent')), 'the dialog or the page takes a press').to.equal(true);
      });
    }
  });

  it('a native dialog in a pane that the app navigates away from does not freeze the page', async () => {
    const $ = await openPage(scaffold(listDetail('List', `<dialog id="dialog">${FIELD}</dialog>`)));
    await change(() => $('#layout').navigateTo('detail'));
    await change(() => $('#dialog').showModal());
    await change(() => $('#layout').back());
    expect(canPress($('#field')) || canPress($('#sent')), 'the dialog or the page takes a press').to.equal(true);
  });

  for (const ending of ['close', 'remove']) {
    it(`a standard sheet under a dialog turns modal only after that dialog's ${ending}()`, async () => {
      const markup = `<side-sheet id="sheet" open>Text</side-sheet><dialog id="dialog">${FIELD}</dialog>`;
      const $ = await openPage(scaffold(markup), { width: DESKTOP });
      await change(() => $('#dialog').showModal());
      await resizeWindow(PHONE);
      expectInView($('#field'));
      await change(() => $('#dialog')[ending]());
      expect([modalCount(), $('#sheet').open]).to.eql([1, true]);
    });
  }

  describe('a refused dismissal changes nothing', () => {
    const FIELDS = `<input aria-label="First">${FIELD}`;

    for (const [name, body, target, refusal] of [
      ['a side sheet', sheet(FIELDS, 'open'), '#sheet', 'cancel'],
      ['a bottom sheet', sheet(FIELDS, 'open side="bottom"'), '#sheet', 'cancel'],
      ['a pane', supporting('Main', FIELDS, 'fallback="sheet" active-pane="supporting"'), '#layout', 'pane-back'],
    ]) {
      it(`on Escape after Escape in ${name}`, async () => {
        const $ = await openPage(scaffold(body));
        $(target).addEventListener(refusal, (event) => event.preventDefault());
        await clickOn($('#field'));
        await type('ab');
        const refusals = record($(target), refusal);
        const changes = [record($(target), 'open-change', 'pane-change'), record($('#field'), 'blur', 'change')];
        for (let presses = 0; presses < 3; presses++) await pressAndSettle('Escape');
        await type('c');
        expect([focusName(), $('#field').value, refusals.length]).to.eql(['field', 'abc', 3]);
        expect(changes.flat().map((event) => event.type)).to.eql([]);
        expect(canPress($('#sent')), 'the page takes a press').to.equal(false);
      });
    }

    it('on a press on the scrim', async () => {
      const $ = await openPage(scaffold(sheet(FIELDS, 'open')));
      $('#sheet').addEventListener('cancel', (event) => event.preventDefault());
      await clickOn($('#field'));
      await click(20, 300);
      await settle();
      expect([$('#sheet').open, focusName()]).to.eql([true, 'field']);
    });
  });

  describe('a form in a sheet', () => {
    const form = (attributes, button = '', field = FIELD) =>
      `<form id="form" ${attributes}>${field}<button id="submit" ${button}>Done</button></form>`;
    const DIALOG_FORM = form('method="dialog"');

    /** WebKit counts a click at the place of the last test's as a double one, which a sheet that has just opened ignores. */
    async function submit(button) {
      await clickOn(part(button.closest('side-sheet'), 'headline'));
      await clickOn(button);
    }

    for (const [name, content, open, options] of [
      ['method="dialog" closes it', DIALOG_FORM, false],
      ['method="dialog" closes it in a shadow root', DIALOG_FORM, false, { shadow: true }],
      ['method="DIALOG" closes it', form('method="DIALOG"'), false],
      ['formmethod="dialog" closes it', form('method="post"', 'formmethod="dialog"'), false],
      [
        'a button among the actions closes it',
        '<form id="form" method="dialog"></form><button id="submit" slot="actions" form="form">Done</button>',
        false,
      ],
      ['an invalid field keeps it open', form('method="dialog"', '', '<input required>'), true],
      ['a cancelled submit keeps it open', form('method="dialog" onsubmit="return false"'), true],
      ['a dialog of its own keeps it open', `<dialog open style="position:static">${DIALOG_FORM}</dialog>`, true],
    ]) {
      it(name, async () => {
        const $ = await openPage(scaffold(sheet(content, 'open')), options);
        const events = record($('#sheet'), 'cancel', 'open-change');
        await submit($('#submit'));
        expect([$('#sheet').open, events.map((event) => event.type)]).to.eql([open, open ? [] : ['open-change']]);
      });
    }

    it('a submit that an ancestor cancels keeps it open', async () => {
      const $ = await openPage(scaffold(sheet(DIALOG_FORM, 'open')));
      $('#app').addEventListener('submit', (event) => event.preventDefault());
      await submit($('#submit'));
      expect($('#sheet').open).to.equal(true);
    });

    it('Enter in a field closes a standard sheet', async () => {
      const $ = await openPage(scaffold(`<side-sheet id="sheet" open mode="standard">${DIALOG_FORM}</side-sheet>`));
      $('#field').focus();
      await pressAndSettle('Enter');
      expect($('#sheet').open).to.equal(false);
    });

    it('closes only the inner of two sheets', async () => {
      const $ = await openPage(scaffold(sheet(`<side-sheet id="inner">${DIALOG_FORM}</side-sheet>`, 'open')));
      await assign($('#inner'), { open: true });
      await submit($('#submit'));
      expect([$('#sheet').open, $('#inner').open]).to.eql([true, false]);
    });
  });

  describe('a double click on an opener leaves it open', () => {
    const OPENER = '<button id="opener" commandfor="sheet" command="--toggle">Filters</button>';

    async function doubleClick(element) {
      for (const clickCount of [1, 2]) {
        const mouse = { ...centre(element), button: 'left', clickCount };
        for (const type of ['mousePressed', 'mouseReleased']) {
          await devTools('Input.dispatchMouseEvent', { type, ...mouse });
        }
        await painted();
      }
      await settle();
    }

    beforeEach(function () {
      if (engine !== 'chromium') this.skip(); // The harness can count clicks only through Chromium's protocol.
    });

    for (const attributes of ['', 'transition-duration="0"']) {
      it(`a sheet ${attributes}`, async () => {
        const $ = await openPage(scaffold(OPENER + sheet(), attributes));
        await doubleClick($('#opener'));
        expect($('#sheet').open).to.equal(true);
        await click(20, 300);
        await settle();
        expect($('#sheet').open, 'after a later press on the scrim').to.equal(false);
      });
    }

    it('the drawer', async () => {
      const $ = await openPage(scaffold('Text', 'navigation="modal" transition-duration="1000s"'));
      await doubleClick(part($('#top'), 'menu-button'));
      expect($('#app').drawerOpen).to.equal(true);
    });

    it('a pane shown as a sheet', async () => {
      const $ = await openPage(scaffold(supporting('<button id="opener">Notes</button>', 'Notes', 'fallback="sheet"')));
      $('#opener').onclick = () => $('#layout').navigateTo('supporting');
      await doubleClick($('#opener'));
      expect($('#layout').activePane).to.equal('supporting');
    });
  });

  describe('a modal sheet closes when its pane is left', () => {
    const back = (layout) => layout.back();
    const nested = twoPanes(sheet(), 'Album').replace('"layout"', '"inner"');

    for (const [name, body, route, leave, options] of [
      ['by back()', listDetail('List', sheet()), 'detail', back],
      ['by active-pane', listDetail('List', sheet()), 'detail', (layout) => (layout.activePane = 'list')],
      ['for a pane in front of it', listDetail(sheet(), 'Detail'), 'list', (layout) => layout.navigateTo('detail')],
      ['in a shadow root', listDetail('List', sheet()), 'detail', back, { shadow: true }],
      ['in a two-pane layout', twoPanes('Home', sheet()), 'album', back],
      ['in a layout inside that pane', listDetail('List', nested), 'detail', back],
      ['when that pane is a sheet', supporting('Main', sheet(), 'fallback="sheet"'), 'supporting', back],
    ]) {
      it(name, async () => {
        const $ = await openPage(scaffold(body), options);
        await change(() => $('#layout').navigateTo(route));
        await assign($('#sheet'), { open: true });
        const events = record($('#sheet'), 'open-change');
        await change(() => leave($('#layout')));
        expect([$('#sheet').open, events.map(({ detail }) => detail.open)]).to.eql([false, [false]]);
        expectInView($('#sent'));
        await change(() => $('#layout').navigateTo(route));
        expect(isVisible($('#field')), 'the sheet shows on a return').to.equal(false);
      });
    }

    it('even if it refuses to be dismissed', async () => {
      const $ = await openPage(scaffold(listDetail(sheet(FIELD, 'open'), 'Detail')));
      $('#sheet').addEventListener('cancel', (event) => event.preventDefault());
      await change(() => $('#layout').navigateTo('detail'));
      expect($('#sheet').open).to.equal(false);
    });

    it('but not when it is outside the layout', async () => {
      const $ = await openPage(scaffold(listDetail('List', 'Detail') + sheet(FIELD, 'open')));
      await change(() => $('#layout').navigateTo('detail'));
      expectInView($('#field'));
    });

    it('but not when the page hides it for a while', async () => {
      const $ = await openPage(scaffold(listDetail(`<div id="tab">${sheet(FIELD, 'open')}</div>`, 'Detail')));
      await assign($('#tab'), { hidden: true });
      expect([$('#sheet').open, canPress($('#sent'))]).to.eql([true, true]);
      await assign($('#tab'), { hidden: false });
      expectInView($('#field'));
      await press('Escape');
      await settle();
      expect($('#sheet').open).to.equal(false);
    });
  });
});
