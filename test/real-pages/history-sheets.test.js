import { expect } from '@open-wc/testing';
import { animations, painted, record, settle } from '../harness/page.js';
import { assign, change, clickOn, modalCount, until } from '../harness/user.js';
import { lines, listDetail, scaffold } from './long-pages.js';
import { cleanUpPages, expectAt, openPage, readTo } from './whole-window.js';

const KEY = 'adaptive-scaffold/sheets';
const LINK = '<a id="link" href="?next" onclick="return false">Next</a>';
const SHEETS = `<side-sheet id="sheet" browser-history>${LINK}<a id="fragment" href="#part">Part</a></side-sheet>
  <side-sheet id="second" browser-history>Text</side-sheet>`;

const depth = () => history.state?.[KEY]?.depth ?? 0;
const atDepth = (wanted) => until(() => depth() === wanted);

async function go(steps) {
  const arrivals = record(window, 'popstate');
  history.go(steps);
  await until(() => arrivals.length);
}

describe('sheets with browser-history', () => {
  const address = location.href;
  let visit = 0;

  async function openApp(attributes = '', panes = '') {
    history.replaceState({ before: ++visit }, '', address);
    history.pushState({ router: visit }, '', address);
    const body = listDetail(lines(), 'Detail', { attributes: panes });
    const $ = await openPage(scaffold(body + SHEETS, `navigation="modal" browser-history ${attributes}`));
    return [$, $('#sheet')];
  }

  const leftThePage = () => history.state?.before === visit;

  async function expectBackToLeave() {
    await atDepth(0);
    await go(-1);
    expect(leftThePage(), 'Back leaves the page').to.equal(true);
  }

  cleanUpPages();
  afterEach(() => atDepth(0));
  after(() => history.replaceState(null, '', address));

  it('store version 1 beside the state of a router, which Back finds as it was', async () => {
    const [, sheet] = await openApp();
    await assign(sheet, { open: true });
    const { id } = history.state[KEY];
    expect([typeof id, history.state]).to.eql([
      'string',
      { router: visit, [KEY]: { v: 1, id, depth: 1, url: address } },
    ]);
    await go(-1);
    expect([sheet.open, history.state, location.href]).to.eql([false, { router: visit }, address]);
  });

  it('close before panes, the topmost first', async () => {
    const [$, sheet] = await openApp('', 'browser-history');
    await assign($('#app'), { drawerOpen: true });
    await assign(sheet, { open: true });
    // Even a pane that is opened later lies beneath them.
    await change(() => $('#layout').navigateTo('detail'));
    await until(() => depth() === 2 && history.state['adaptive-scaffold:layout'].depth === 1);
    const seen = [];
    while (seen.length < 3) {
      await go(-1);
      seen.push([sheet.open, $('#app').drawerOpen, $('#layout').activePane]);
    }
    expect(seen).to.eql([
      [false, true, 'detail'],
      [false, false, 'detail'],
      [false, false, 'list'],
    ]);
    await expectBackToLeave();
  });

  for (const [name, end] of Object.entries({
    'close()': (sheet) => sheet.close(),
    removal: (sheet) => sheet.remove(),
    'turning standard': (sheet) => (sheet.mode = 'standard'),
    'losing the attribute': (sheet) => (sheet.browserHistory = false),
    'a router that has replaced the state': (sheet) => {
      history.replaceState({ router: 'other' }, '');
      sheet.close();
    },
  })) {
    it(`leave no step to waste after ${name}`, async () => {
      const [, sheet] = await openApp();
      await assign(sheet, { open: true });
      await change(() => end(sheet));
      await until(() => history.state.router === visit);
      await expectBackToLeave();
    });
  }

  it('share an entry when one opens as another closes', async () => {
    const [$, sheet] = await openApp();
    await assign(sheet, { open: true });
    sheet.close();
    await assign($('#second'), { open: true });
    await go(-1);
    expect(modalCount()).to.equal(0);
    await expectBackToLeave();
  });

  it('give way to a pane that opens as they close', async () => {
    const [$, sheet] = await openApp('', 'browser-history');
    await assign(sheet, { open: true });
    sheet.close();
    $('#layout').navigateTo('detail');
    await until(() => history.state['adaptive-scaffold:layout'].depth === 1);
    expect([depth(), $('#layout').activePane]).to.eql([0, 'detail']);
    await go(-1);
    expect($('#layout').activePane).to.equal('list');
    await expectBackToLeave();
  });

  it('may refuse Back, and then hear the next', async () => {
    const [, sheet] = await openApp();
    await assign(sheet, { open: true });
    sheet.addEventListener('cancel', (event) => event.preventDefault(), { once: true });
    await go(-1);
    await atDepth(1);
    expect(sheet.open).to.equal(true);
    await go(-1);
    expect(sheet.open).to.equal(false);
  });

  it('stay closed on Forward', async () => {
    const [, sheet] = await openApp();
    await assign(sheet, { open: true });
    await go(-1);
    await go(1);
    await expectBackToLeave();
    expect(sheet.open).to.equal(false);
  });

  it('let a slow router follow a link, and are passed over both ways afterwards', async () => {
    const [$, sheet] = await openApp();
    await assign(sheet, { open: true });
    const steps = record(window, 'popstate');
    $('#link').addEventListener('click', () => sheet.close());
    await clickOn($('#link'));
    await settle();
    history.pushState({ router: 'next' }, '', '?next');
    expect(steps).to.have.length(0);
    for (let round = 0; round < 2; round++) {
      history.back();
      await until(() => location.href === address && depth() === 0);
      expect(history.state).to.eql({ router: visit });
      history.forward();
      await until(() => history.state.router === 'next');
    }
  });

  it('waste no step after a link that led nowhere', async () => {
    const [$, sheet] = await openApp();
    await assign(sheet, { open: true });
    $('#link').addEventListener('click', () => sheet.close());
    await clickOn($('#link'));
    history.back();
    await until(leftThePage);
  });

  it('stay open on a link to a fragment, and still close first', async () => {
    const [$, sheet] = await openApp();
    await assign(sheet, { open: true });
    await clickOn($('#fragment'));
    await until(() => location.hash === '#part' && depth() === 1);
    expect(sheet.open).to.equal(true);
    await go(-1);
    expect([sheet.open, location.hash]).to.eql([false, '#part']);
  });

  it('leave alone a record of a later version', async () => {
    const [, sheet] = await openApp();
    const later = { [KEY]: { v: 2, id: 'a', depth: 5, url: address } };
    history.replaceState(later, '');
    await assign(sheet, { open: true });
    await assign(sheet, { open: false });
    await atDepth(5);
    expect(history.state).to.eql(later);
    history.replaceState(null, '');
  });

  it('keep the reading position under restore-scroll', async () => {
    const [$, sheet] = await openApp('restore-scroll');
    const top = await readTo($('#row45'));
    for (const open of [true, false]) {
      await assign(sheet, { open });
      await atDepth(Number(open));
      expectAt($('#row45'), top);
    }
  });

  it('do not animate a Back that the browser has animated, and nor do panes', async () => {
    const [$, sheet] = await openApp('transition-duration="1000s"', 'browser-history');
    await change(() => $('#layout').navigateTo('detail'));
    await assign(sheet, { open: true });
    const original = Object.getOwnPropertyDescriptor(PopStateEvent.prototype, 'hasUAVisualTransition');
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true, configurable: true });
    try {
      for (const hasArrived of [() => !sheet.open, () => $('#layout').activePane === 'list']) {
        history.back();
        while (!hasArrived()) await painted();
        await painted();
        expect(animations()).to.eql([]);
      }
    } finally {
      Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', original ?? { value: undefined });
    }
    await settle();
    sheet.show();
    await painted();
    expect(animations(), 'what comes later').to.not.eql([]);
  });
});
