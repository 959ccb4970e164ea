import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { collectGarbage, devTools, engine } from '../harness/browser.js';
import { mailApp, TAGS, workbench } from '../harness/mail-app.js';
import { animations, deepAll, isVisible, mount, painted, rect, settle, unmount } from '../harness/page.js';
import { ancestry, canPress, expectBox, focusName, modalCount } from '../harness/user.js';

const APP = mailApp({ attributes: 'collapsible navigation="..499px=modal"', rows: 3 });
const REMOVABLE = ['navigation', 'sheet', 'extra', 'bar', 'compose'];

const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constant('resize'), fc.constantFrom(360, 550, 599, 600, 839, 840, 1000, 1200, 1700)),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('navigate'), fc.constantFrom('list', 'detail', 'extra')) },
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('back', 'sheet', 'sheet', 'menu', 'menu', 'turn')) },
  fc.tuple(fc.constant('choose'), fc.constantFrom('inbox', 'sent')),
  fc.tuple(fc.constant('fallback'), fc.constantFrom('hide', 'reflow', 'sheet')),
  fc.tuple(fc.constant('move'), fc.constantFrom('app', 'panes', 'sheet', 'navigation', 'detail')),
  fc.tuple(fc.constant('removeOrReturn'), fc.constantFrom(...REMOVABLE)),
);

const byId = ({ $$ }) => Object.fromEntries($$('[id]').map((element) => [element.id, element]));

/** Where everything is that shows. */
const geometry = ({ $$ }) =>
  Object.fromEntries(
    $$('[id]')
      .filter(isVisible)
      .map((element) => [element.id, rect(element)]),
  );

function monkeyOn(page) {
  const all = byId(page);
  const { app, panes, sheet, navigation } = all;
  const homes = Object.fromEntries(REMOVABLE.map((id) => [id, all[id].parentNode]));
  let visits = [];
  let keys = 0;
  return {
    resize: (width) => page.size(width),
    navigate(pane) {
      visits.push([pane, ++keys]);
      panes.navigateTo(pane, keys);
    },
    back() {
      panes.back();
      visits = visits.filter(([, key]) => key <= panes.currentKey);
    },
    sheet: () => sheet.toggle(),
    menu: () => app.toggleNavigation(),
    turn: () => (page.box.dir = page.box.dir === 'rtl' ? 'ltr' : 'rtl'),
    choose: (id) => all[id].click(),
    fallback: (fallback) => (panes.fallback = fallback),
    move: (id) => all[id].parentNode?.append(all[id]),
    removeOrReturn: (id) => (all[id].isConnected ? all[id].remove() : homes[id].append(all[id])),
    state: () => ({
      box: { width: page.box.offsetWidth, dir: page.box.dir },
      properties: {
        app: { collapsed: app.collapsed, drawerOpen: app.drawerOpen },
        sheet: { open: sheet.open },
        panes: { fallback: panes.fallback },
        navigation: { value: navigation.value },
      },
      visits: [...visits],
      removed: REMOVABLE.filter((id) => !all[id].isConnected),
    }),
  };
}

async function freshPage({ box, properties, visits, removed }) {
  const page = await mount(APP, box);
  const all = byId(page);
  for (const id of removed) all[id].remove();
  await painted();
  for (const [id, values] of Object.entries(properties)) Object.assign(all[id], values);
  for (const visit of visits) all.panes.navigateTo(...visit);
  await settle();
  return page;
}

function expectNothingStuck({ $, $$ }, story) {
  const sheetIsModal = !!$('#sheet')?.open && ['compact', 'medium'].includes($('#app').sizeClass);
  const paneIsModal =
    $('#panes').fallback === 'sheet' &&
    $('#panes').activePane === 'extra' &&
    ancestry($('#extra')).some((each) => each.matches('dialog'));
  const modals = sheetIsModal + paneIsModal + $('#app').drawerOpen;
  expect(
    [modalCount(), deepAll(document, '[part~=scrim]').filter((scrim) => isVisible(scrim) && rect(scrim).height).length],
    story,
  ).to.eql([modals, modals]);
  expect(
    $$('[id]')
      .filter((each) => isVisible(each) && ancestry(each).some(({ inert }) => inert))
      .map(({ id }) => id),
    story,
  ).to.eql([]);
  expect(
    [document.documentElement, document.body].map((each) => getComputedStyle(each).overflow),
    story,
  ).to.eql([modals ? 'hidden' : 'visible', 'visible']);
  if (!modals)
    expect(
      $$('pane-container')
        .filter(isVisible)
        .some((pane) => canPress(pane)),
      story,
    ).to.be.true;
}

describe('wear', () => {
  afterEach(unmount);

  for (const seed of [1, 2, 3, 4]) {
    it(`leaves a page that a monkey has used like a fresh one (seed ${seed})`, async function () {
      this.timeout(60_000);
      const page = await mount(APP);
      const monkey = monkeyOn(page);
      // After each action the monkey goes straight on, or lets the motion get part way.
      const bursts = fc.sample(fc.array(fc.tuple(action, fc.boolean()), { minLength: 1, maxLength: 4 }), {
        seed,
        numRuns: 16,
      });
      const stops = [];
      for (const burst of bursts) {
        if (focusName() === 'nothing')
          page
            .$$('a,input,button')
            .find((each) => isVisible(each) && canPress(each))
            ?.focus();
        const start = `focus on ${focusName()} at ${page.box.offsetWidth} px`;
        const keepsFocus =
          focusName() !== 'nothing' && !burst.some(([[name]]) => name === 'move' || name === 'removeOrReturn');
        for (const [[name, value], waits] of burst) {
          monkey[name](value);
          if (!waits) continue;
          await painted();
          for (const animation of animations()) animation.currentTime = 100;
        }
        await settle();
        const story = `burst ${stops.length}, from ${start}, ${JSON.stringify(burst)}, ending in ${JSON.stringify(monkey.state())}`;
        expectNothingStuck(page, story);
        if (keepsFocus) expect(focusName(), story).to.not.equal('nothing');
        stops.push([monkey.state(), geometry(page), story]);
      }
      for (const [state, worn, story] of stops) {
        unmount();
        const fresh = await freshPage(state);
        expect(Object.keys(worn), story).to.have.members(Object.keys(geometry(fresh)));
        for (const [id, box] of Object.entries(worn)) expectBox(fresh.$(`#${id}`), box, story);
      }
    });
  }

  it('leaves no element, observer or listener after 1,000 mounts and unmounts', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium's protocol can force a collection.
    this.timeout(120_000);
    const { box } = await mount('');
    const references = [];

    async function cycle(count) {
      box.innerHTML = (mailApp({ rows: 1, destinations: 1 }) + workbench()).repeat(count);
      box.querySelector('#sheet').show();
      Object.assign(box.querySelector('#app'), { scrolling: 'page', navigation: 'modal' });
      await painted();
      // They leave in mid-motion, with a modal open and focus inside.
      box.querySelector('#panes').navigateTo('extra');
      box.querySelector('#app').toggleNavigation();
      await painted();
      references.push(...[...box.querySelectorAll(TAGS.join())].map((element) => new WeakRef(element)));
      box.replaceChildren();
    }

    async function census() {
      await settle();
      for (let i = 0; i < 2; i++) await collectGarbage();
      const counts = { listeners: (await devTools('Memory.getDOMCounters')).jsEventListeners };
      for (const kind of ['MutationObserver', 'ResizeObserver']) {
        const { result } = await devTools('Runtime.evaluate', { expression: `${kind}.prototype` });
        const { objects } = await devTools('Runtime.queryObjects', { prototypeObjectId: result.objectId });
        counts[kind] = Number(/\d+/.exec(objects.description));
        await devTools('Runtime.releaseObject', { objectId: objects.objectId });
      }
      return counts;
    }

    // What the kit shares among all its elements is made on first use.
    await cycle(1);
    const before = await census();
    for (let mounts = 0; mounts < 1000; mounts += 25) await cycle(25);
    const after = await census();
    expect([...new Set(references.map((reference) => reference.deref()?.localName).filter(Boolean))]).to.eql([]);
    for (const kind in before) expect(after[kind], kind).to.be.at.most(before[kind]);
  });

  it('lets go of an app that is removed while a resize has moved its focus', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium's protocol can force a collection.
    const { box, resize } = await mount('');
    box.innerHTML = mailApp();
    await settle();
    box.querySelector('#reply').focus();
    await resize(400);
    const app = new WeakRef(box.firstElementChild);
    box.replaceChildren();
    for (let i = 0; i < 2; i++) await collectGarbage();
    expect(app.deref()?.localName).to.be.undefined;
  });
});
