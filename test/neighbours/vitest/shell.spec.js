/** A user's tests of a shell, for a simulated DOM. */
import { observeScreen } from 'adaptive-scaffold';
import { resizeTo } from 'adaptive-scaffold/testing.js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const SHELL = `
  <adaptive-scaffold id="app" collapsible restore-scroll>
    <top-app-bar id="top" slot="top-navigation" headline="Mail">
      <button id="opener" slot="trailing" commandfor="sheet" command="--toggle">Filters</button>
    </top-app-bar>
    <adaptive-navigation id="navigation" slot="primary-navigation" value="inbox">
      <nav-destination id="inbox" value="inbox" badge="3"><span slot="icon">✉</span>Inbox</nav-destination>
      <nav-destination id="sent" value="sent"><span slot="icon">➤</span>Sent</nav-destination>
    </adaptive-navigation>
    <button slot="fab">New</button>
    <list-detail-layout id="panes" resizable>
      <pane-container slot="list"><button id="message">Ferry times</button></pane-container>
      <pane-container slot="detail"><top-app-bar id="title" slot="header" headline="Ferry times"></top-app-bar></pane-container>
    </list-detail-layout>
    <side-sheet id="sheet" slot="secondary-navigation" headline="Filters"><input aria-label="From"></side-sheet>
  </adaptive-scaffold>`;

const find = (id) => document.getElementById(id);
const part = (id, name) => find(id).shadowRoot.querySelector(`[part~="${name}"]`);
const dialogOf = (id) => find(id).shadowRoot.querySelector('dialog');

function heard(id, type) {
  const details = [];
  find(id).addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

async function show(markup) {
  document.body.innerHTML = markup;
  await Promise.all([...document.body.querySelectorAll('*')].map((element) => element.updateComplete));
}

let complaints;
beforeEach(() => {
  complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level));
  return show(SHELL);
});
afterEach(async () => {
  document.body.replaceChildren();
  await resizeTo(1024, 768);
  const messages = complaints.flatMap(({ mock }) => mock.calls.map(([message]) => String(message)));
  vi.restoreAllMocks();
  expect(messages.filter((message) => !message.startsWith('Lit is in dev mode'))).toEqual([]);
});

test('starts at 1024 × 768', () => {
  expect([innerWidth, innerHeight]).toEqual([1024, 768]);
  expect(find('app').sizeClass).toBe('expanded');
  expect(find('app').navigationMode).toBe('extended-rail');
  expect(find('panes').visiblePanes).toEqual(['list', 'detail']);
});

test('has loaded what would come on first use', () => {
  expect(customElements.get('adaptive-ripple')).toBeDefined();
  expect(customElements.get('adaptive-focus-ring')).toBeDefined();
});

test('has its drag handle after the first update', () => {
  expect(part('panes', 'drag-handle').getAttribute('role')).toBe('separator');
});

test("gives Lit's development build nothing to warn of, as parts that have loaded come and go", async () => {
  await show(`
    <adaptive-scaffold scrolling="page" restore-scroll swipe-open browser-history>
      <top-app-bar slot="top-navigation" size="large" hide-on-scroll><button slot="overflow"></button></top-app-bar>
      <adaptive-navigation slot="primary-navigation" overflow="more" hide-on-scroll>
        <p slot="header">Mail</p>
        <nav-destination value="inbox">Inbox</nav-destination>
      </adaptive-navigation>
      <two-pane-layout id="trip" resizable swipe-back><p slot="stops"></p><p slot="map"></p></two-pane-layout>
    </adaptive-scaffold>`);
  await resizeTo(400, 800);
  expect(part('trip', 'drag-handle')).toBe(null);
  await resizeTo(1300, 800);
  expect(part('trip', 'drag-handle')).not.toBe(null);
});

test("shows a popover of the page's own, until a press outside it", async () => {
  await show('<button id="opener" popovertarget="menu"></button><div id="menu" popover></div><p id="outside"></p>');
  find('opener').click();
  expect(find('menu').matches(':popover-open')).toBe(true);
  find('outside').click();
  expect(find('menu').matches(':popover-open')).toBe(false);
});

test('has answered when resizeTo resolves', async () => {
  const changes = heard('app', 'navigation-change');
  for (const [width, mode, panes] of [
    [400, 'bar', ['list']],
    [700, 'rail', ['list']],
    [1300, 'drawer', ['list', 'detail']],
  ]) {
    await resizeTo(width, 800);
    expect([find('app').navigationMode, changes.at(-1).mode, find('panes').visiblePanes]).toEqual([mode, mode, panes]);
  }
  expect(changes).toHaveLength(3);
});

test('answers under fake timers', async () => {
  vi.useFakeTimers();
  try {
    await resizeTo(400, 800);
    expect(find('app').navigationMode).toBe('bar');
    await resizeTo(1300, 800);
    expect(find('app').navigationMode).toBe('drawer');
  } finally {
    vi.useRealTimers();
  }
});

test('refuses a size that is none', async () => {
  await expect(resizeTo(400)).rejects.toThrow('resizeTo: the height is undefined; use a number of pixels above 0.');
  await expect(resizeTo(-1, 800)).rejects.toThrow('the width is -1');
  expect(innerWidth).toBe(1024);
});

test('selects a destination', async () => {
  const choices = heard('navigation', 'destination-select');
  find('sent').click();
  await expect.poll(() => [find('inbox').selected, find('sent').selected]).toEqual([false, true]);
  expect(find('navigation').value).toBe('sent');
  expect(choices).toHaveLength(1);
});

test('selects the link that matches the location', async () => {
  history.replaceState(null, '', '/sent/4');
  await show(`
    <adaptive-navigation>
      <nav-destination id="inbox" href="/inbox">Inbox</nav-destination>
      <nav-destination id="sent"><a href="/sent">Sent</a></nav-destination>
    </adaptive-navigation>`);
  await expect.poll(() => [find('inbox').selected, find('sent').selected]).toEqual([false, true]);
});

test('collapses the navigation, and opens the modal drawer on a phone', async () => {
  part('top', 'menu-button').click();
  await expect.poll(() => find('app').navigationMode).toBe('rail');
  await resizeTo(400, 800);
  part('top', 'menu-button').click();
  await expect.poll(() => dialogOf('app')?.open).toBe(true);
  find('sent').click();
  await expect.poll(() => [find('app').drawerOpen, dialogOf('app').open]).toEqual([false, false]);
});

test.each([1024, 400])('opens and closes a sheet at %i px', async (width) => {
  await resizeTo(width, 800);
  const changes = heard('sheet', 'open-change');
  find('opener').click();
  await expect.poll(() => changes).toEqual([{ open: true }]);
  expect(dialogOf('sheet').open).toBe(true);
  part('sheet', 'close-button').click();
  await expect.poll(() => changes).toEqual([{ open: true }, { open: false }]);
  await expect.poll(() => dialogOf('sheet').open).toBe(false);
});

test('keeps a sheet open across a resize, and closes a modal one on Escape', async () => {
  find('sheet').show();
  await resizeTo(400, 800);
  expect(find('sheet').open).toBe(true);
  const field = find('sheet').querySelector('input');
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true, composed: true }));
  await expect.poll(() => find('sheet').open).toBe(false);
});

test('navigates between panes', async () => {
  await resizeTo(400, 800);
  const changes = heard('panes', 'pane-change');
  find('message').focus();
  find('panes').navigateTo('detail', 1);
  await expect.poll(() => changes).toHaveLength(1);
  expect([find('panes').visiblePanes, find('panes').currentKey]).toEqual([['detail'], 1]);
  part('title', 'back-button').click();
  await expect.poll(() => find('panes').visiblePanes).toEqual(['list']);
});

test("walks the panes with the browser's history", async () => {
  await resizeTo(400, 800);
  await show(
    '<list-detail-layout id="mail" browser-history><p slot="list"></p><p slot="detail"></p></list-detail-layout>',
  );
  find('mail').navigateTo('detail');
  await expect.poll(() => find('mail').visiblePanes).toEqual(['detail']);
  history.back();
  await expect.poll(() => find('mail').visiblePanes).toEqual(['list']);
});

test('runs the other elements', async () => {
  await show(`
    <adaptive-provider>
      <adaptive-layout>
        <slot-layout id="slots" enter="fade" exit="fade"><p slot="compact"></p><template><p id="wide"></p></template></slot-layout>
        <supporting-pane-layout id="recipe" fallback="sheet"><p slot="main"></p><p slot="supporting"></p></supporting-pane-layout>
        <two-pane-layout id="trip"><p slot="stops"></p><p slot="map"></p></two-pane-layout>
        <feed-layout stagger><p data-span="2"></p></feed-layout>
        <adaptive-scaffold scrolling="page"><top-app-bar slot="top-navigation"></top-app-bar></adaptive-scaffold>
      </adaptive-layout>
    </adaptive-provider>`);
  const state = () => [find('slots').active, find('recipe').visiblePanes, find('trip').singlePane];
  await expect.poll(state).toEqual(['', ['main', 'supporting'], false]);
  expect(document.querySelectorAll('#wide')).toHaveLength(1);
  await resizeTo(400, 800);
  expect(state()).toEqual(['compact', ['main'], true]);
  find('recipe').navigateTo('supporting');
  await expect.poll(() => dialogOf('recipe')?.open).toBe(true);
});

test('opens a group as a disclosure and as a flyout', async () => {
  await show(`
    <adaptive-scaffold>
      <adaptive-navigation id="navigation" slot="primary-navigation" value="home">
        <nav-destination value="home">Home</nav-destination>
        <nav-group id="sales" label="Sales"><nav-destination id="orders" value="orders">Orders</nav-destination></nav-group>
      </adaptive-navigation>
      <p id="outside"></p>
    </adaptive-scaffold>`);
  const changes = heard('sales', 'open-change');
  find('sales').click();
  await expect.poll(() => changes).toEqual([{ open: true }]);
  await resizeTo(700, 800);
  expect(find('sales').open).toBe(false);

  find('sales').click();
  await expect.poll(() => part('sales', 'flyout').matches(':popover-open')).toBe(true);
  find('orders').click();
  await expect.poll(() => part('sales', 'flyout').matches(':popover-open')).toBe(false);
  expect([find('sales').open, find('sales').selected, find('navigation').value]).toEqual([false, true, 'orders']);
});

test('opens the drawer from More', async () => {
  await resizeTo(400, 800);
  const items = [...'abcdef'].map((name) => `<nav-destination id="${name}" value="${name}">${name}</nav-destination>`);
  await show(`
    <adaptive-scaffold id="app" browser-history swipe-open>
      <adaptive-navigation id="navigation" slot="primary-navigation" overflow="more" hide-on-scroll>
        ${items.join('')}
      </adaptive-navigation>
    </adaptive-scaffold>`);
  await expect.poll(() => find('app').navigationMode).toBe('bar');
  part('navigation', 'more-button').click();
  await expect.poll(() => dialogOf('app')?.open).toBe(true);
  find('f').click();
  await expect.poll(() => [find('navigation').value, find('app').drawerOpen]).toEqual(['f', false]);
});

test("keeps an app bar's actions in the bar, and its size", async () => {
  await show(`
    <adaptive-scaffold>
      <top-app-bar id="top" slot="top-navigation" headline="Mail" size="compact=large" hide-on-scroll>
        <button id="print" slot="overflow">Print</button>
      </top-app-bar>
      <button slot="extended-fab">New</button>
      <p slot="snackbar">Sent</p>
    </adaptive-scaffold>`);
  await resizeTo(400, 800);
  expect(find('top').matches(':state(large):not(:state(overflowing)):not(:state(away))')).toBe(true);
  expect(find('print').checkVisibility()).toBe(true);
});

test('steps a sheet through its detents, and closes it on Back', async () => {
  await resizeTo(400, 800);
  await show(
    '<side-sheet id="sheet" side="bottom" headline="Places" detents="0.25, 0.5, 1" browser-history></side-sheet>',
  );
  const [opened, closed, detents] = ['opened', 'closed', 'detent-change'].map((type) => heard('sheet', type));
  find('sheet').show();
  await expect.poll(() => opened).toHaveLength(1);
  part('sheet', 'handle').click();
  await expect.poll(() => detents).toEqual([{ detent: 0.5 }]);
  history.back();
  await expect.poll(() => [find('sheet').open, closed.length]).toEqual([false, 1]);
});

test('matches states', async () => {
  expect(['inbox', 'sent'].map((id) => find(id).matches(':state(selected)'))).toEqual([true, false]);
  find('sheet').show();
  await resizeTo(400, 800);
  expect(find('app').matches('adaptive-scaffold:state(bar):not(:state(expanded))')).toBe(true);
  expect(dialogOf('sheet').matches(':modal')).toBe(true);
});

test('reads the direction, and breakpoints in rem', async () => {
  await show('<div dir="rtl"><adaptive-layout id="layout" breakpoints="large=60rem"></adaptive-layout></div>');
  await resizeTo(959, 800);
  expect(find('layout').screen).toMatchObject({ dir: 'rtl', sizeClass: 'expanded' });
  await resizeTo(960, 800);
  expect(find('layout').sizeClass).toBe('large');
});

test('tells an observer with no provider', async () => {
  const classes = [];
  const stop = observeScreen(document.body, ({ sizeClass }) => classes.push(sizeClass));
  await resizeTo(700, 800);
  stop();
  expect(classes).toEqual(['expanded', 'medium']);
});
