import { expect } from '@open-wc/testing';
import { mouseDown, mouseMove, mouseUp } from '../../harness/browser.js';
import { animations, mount, painted, part, record, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { listDetail, pane, supportingPane, twoPane } from '../../harness/pane-pages.js';
import { assign, centre, change, expectBox, pressAndSettle } from '../../harness/user.js';

const KEY = 'adaptive-scaffold:mail';
const NAVIGATION = `<adaptive-navigation slot="primary-navigation"><nav-destination>Inbox</nav-destination></adaptive-navigation>`;

const stored = () => localStorage.getItem(KEY);
const store = (text) => localStorage.setItem(KEY, text);

const shellMarkup = (name = 'mail') => `
  <adaptive-scaffold collapsible persist="${name}">
    ${NAVIGATION}
    <list-detail-layout resizable persist="${name}">${pane('list')}${pane('detail')}</list-detail-layout>
  </adaptive-scaffold>`;

/** A visit to a page whose scaffold and layout share a name. */
async function visit(name) {
  const page = await mount(shellMarkup(name), { width: 1300 });
  return { ...page, scaffold: page.element, layout: page.$('list-detail-layout') };
}

const choicesOf = ({ scaffold, layout }) => ({ collapsed: scaffold.collapsed, split: layout.split });
const DEFAULTS = { collapsed: false, split: undefined };

async function choose({ scaffold, layout }) {
  await assign(scaffold, { collapsed: true });
  await assign(layout, { split: 0.5 });
}

/** Runs an action with one property of the platform replaced. */
async function replacing(owner, name, descriptor, action) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { configurable: true, ...descriptor });
  try {
    await action();
  } finally {
    Object.defineProperty(owner, name, original);
  }
}

const thrower = (name) => () => {
  throw new DOMException('No', name);
};

describe('persist', () => {
  beforeEach(() => localStorage.clear());
  afterEach(() => {
    unmount();
    localStorage.clear();
  });

  it('writes version 1 of the format, and nothing before there is a choice', async () => {
    const page = await visit();
    expect(localStorage.length).to.equal(0);
    await choose(page);
    expect({ ...localStorage }).to.eql({ 'adaptive-scaffold:mail': '{"v":1,"collapsed":true,"split":0.5}' });
  });

  it('reads version 1 before the first render, with no motion and no event', async () => {
    store('{"v":1,"collapsed":true,"split":0.5}');
    const { box, $ } = await mount('', { width: 1300 });
    box.innerHTML = shellMarkup();
    const layout = $('list-detail-layout');
    const events = [record($('adaptive-scaffold'), 'navigation-change'), record(layout, 'split-change')];
    expect(choicesOf({ scaffold: $('adaptive-scaffold'), layout })).to.eql({ collapsed: true, split: 0.5 });

    await painted();
    expectBox($('adaptive-navigation'), { width: 80 });
    expectBox($('#list'), { width: rect($('#detail')).width });
    expect(animations()).to.have.length(0);
    expect(events.flat().filter(({ detail }) => !detail.collapsed)).to.have.length(0);
  });

  for (const mountLayout of [listDetail, supportingPane, twoPane]) {
    it(`gives the user's split back on the next visit, in place of the page's (${mountLayout.name})`, async () => {
      const options = { width: 1024, attributes: 'resizable persist="mail" split="0.4"' };
      const first = await mountLayout(options);
      part(first.layout, 'drag-handle').focus();
      await pressAndSettle('ArrowRight');
      unmount();
      const second = await mountLayout(options);
      expectBox(second.layout.firstElementChild, { width: 450 });
    });
  }

  it('keeps a scaffold open that the page would begin collapsed', async () => {
    const markup = `<adaptive-scaffold collapsible collapsed persist="mail">${NAVIGATION}</adaptive-scaffold>`;
    await assign((await mount(markup, { width: 1300 })).element, { collapsed: false });
    unmount();
    expect((await mount(markup, { width: 1300 })).element.navigationMode).to.equal('drawer');
  });

  it('takes what a framework sets before the first render for the default', async () => {
    store('{"v":1,"collapsed":true,"split":0.5}');
    const { box, $ } = await mount('', { width: 1300 });
    box.innerHTML = shellMarkup();
    const page = { scaffold: $('adaptive-scaffold'), layout: $('list-detail-layout') };
    page.scaffold.collapsed = false;
    page.layout.split = 0.3;
    await settle();
    expect(choicesOf(page)).to.eql({ collapsed: true, split: 0.5 });
    expectBox($('adaptive-navigation'), { width: 80 });

    part(page.layout, 'drag-handle').focus();
    await pressAndSettle('Delete');
    expect(page.layout.split).to.equal(0.3);
  });

  it('forgets a split that is reset, and keeps the rest', async () => {
    store('{"v":1,"collapsed":true,"split":0.5,"other":1}');
    const { layout } = await visit();
    part(layout, 'drag-handle').focus();
    await pressAndSettle('Delete');
    expect([layout.split, stored()]).to.eql([undefined, '{"v":1,"collapsed":true,"other":1}']);
  });

  it('writes when a drag ends, and not during it', async () => {
    const { layout } = await listDetail({ width: 1024, attributes: 'resizable persist="mail"' });
    const { x, y } = centre(part(layout, 'drag-handle'));
    await mouseMove(x, y);
    await mouseDown();
    await mouseMove(x + 140, y);
    await settle();
    const duringDrag = stored();
    await mouseUp();
    await settle();
    expect([duringDrag, stored()]).to.eql([null, '{"v":1,"split":0.5}']);
  });

  it('keeps names apart, and follows a name that changes', async () => {
    store('{"v":1,"collapsed":true,"split":0.5}');
    const page = await visit('notes');
    expect(choicesOf(page)).to.eql(DEFAULTS);
    await change(() => [page.scaffold, page.layout].forEach((element) => (element.persist = 'mail')));
    expectBox(page.$('adaptive-navigation'), { width: 80 });
    expectBox(page.$('#list'), { width: rect(page.$('#detail')).width });
    expect(Object.keys(localStorage)).to.eql([KEY]);
  });

  it('stores nothing without a name', async () => {
    await choose(await visit(''));
    expect(localStorage.length).to.equal(0);
  });

  it('keeps the latest choice of two layouts under one name, however often the other renders', async () => {
    const [one, other] = [await visit(), await visit()];
    await assign(one.layout, { split: 0.3 });
    await assign(other.layout, { split: 0.6 });
    await one.resize(400);
    await change(() => one.layout.navigateTo('detail'));
    expect(stored()).to.equal('{"v":1,"split":0.6}');
  });

  const DAMAGED = [
    '',
    '{"v":1,"split":',
    'null',
    '[0.5]',
    '{"collapsed":true,"split":0.5}',
    '{"v":"1","collapsed":true,"split":0.5}',
    '{"v":1,"collapsed":"yes","split":"0.5"}',
    '{"v":1,"collapsed":null,"split":7}',
    '{"v":1,"collapsed":{},"split":-1e999}',
  ];
  for (const text of DAMAGED) {
    it(`keeps the defaults, silently, and mends the record ${text}`, async () => {
      store(text);
      let page;
      expect(await warningsOf(async () => (page = await visit()))).to.eql([]);
      expect(choicesOf(page)).to.eql(DEFAULTS);
      await choose(page);
      expect(JSON.parse(stored())).to.eql({ v: 1, collapsed: true, split: 0.5 });
    });
  }

  it('neither reads nor overwrites a record of a later version', async () => {
    const later = '{"v":2,"collapsed":true,"split":0.2}';
    store(later);
    const page = await visit();
    expect(choicesOf(page)).to.eql(DEFAULTS);
    await choose(page);
    expect([choicesOf(page), stored()]).to.eql([{ collapsed: true, split: 0.5 }, later]);
  });

  const FAULTS = {
    refused: [window, 'localStorage', { get: thrower('SecurityError') }],
    full: [Storage.prototype, 'setItem', { value: thrower('QuotaExceededError') }],
  };
  for (const [fault, replacement] of Object.entries(FAULTS)) {
    it(`works for the visit when storage is ${fault}`, async () => {
      await replacing(...replacement, async () => {
        const page = await visit();
        expect(choicesOf(page)).to.eql(DEFAULTS);
        await choose(page);
        expectBox(page.$('adaptive-navigation'), { width: 80 });
        expectBox(page.$('#list'), { width: rect(page.$('#detail')).width });
      });
      expect(stored()).to.equal(null);
    });
  }
});
