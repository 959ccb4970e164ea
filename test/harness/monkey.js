/** A monkey that uses the mail app, and a fresh page in the state that it has left. */
import fc from 'fast-check';
import { inTurn } from '../../src/controllers/history-travel.ts';
import { touch } from './finger.js';
import { mailApp } from './mail-app.js';
import { deepAll, isVisible, mount, painted, rect, settle } from './page.js';
import { until } from './user.js';

const REMOVABLE = ['navigation', 'sheet', 'extra', 'bar', 'compose'];
const PANES = ['list', 'detail', 'extra'];

const act = (weight, name, ...values) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), fc.constantFrom(...values)),
});
const oneOf = (weight, ...names) => ({ weight, arbitrary: fc.tuple(fc.constantFrom(...names)) });

const HABITS = {
  always: [
    act(4, 'resize', 360, 550, 599, 600, 839, 840, 1000, 1200, 1700),
    act(2, 'navigate', ...PANES),
    oneOf(4, 'back', 'sheet', 'sheet', 'menu', 'menu', 'turn'),
    act(1, 'choose', 'inbox', 'sent'),
    act(1, 'fallback', 'hide', 'reflow', 'sheet'),
    act(1, 'move', 'app', 'panes', 'sheet', 'navigation', 'detail'),
    act(1, 'removeOrReturn', ...REMOVABLE),
  ],
  scrolling: [act(4, 'scroll', 0, 300, 800), oneOf(4, 'sheet', 'menu')],
  dialogs: [act(7, 'dialog', ...PANES), act(3, 'resize', 360, 1000)],
  history: [act(4, 'navigate', ...PANES), oneOf(5, 'browserBack', 'browserBack', 'browserForward', 'back')],
  drags: [act(9, 'drag', 30, 220, -220), act(5, 'letGo', 'lift', 'flick', 'cancel'), oneOf(4, 'sheet', 'menu')],
  'sheets in history': [oneOf(9, 'sheet', 'menu', 'browserBack'), act(2, 'resize', 360)],
};

/** All that can still happen to a page behind a modal dialog. */
const BEHIND_A_DIALOG = ['resize', 'turn', 'browserBack', 'browserForward'];

/** Bursts of `[[name, value], waits]`. After each action the monkey goes straight on, or lets the motion get part way. */
export function burstsFor({ habits, seed }) {
  const action = fc.oneof(...['always', ...habits].flatMap((habit) => HABITS[habit]));
  return fc.sample(fc.array(fc.tuple(action, fc.boolean()), { minLength: 1, maxLength: 4 }), { seed, numRuns: 16 });
}

const byId = ({ $$ }) => Object.fromEntries($$('[id]').map((element) => [element.id, element]));

/** Mounts the app, with enough rows for a monkey that scrolls and a native dialog in each pane. */
export async function mountApp({ habits, scrolling = 'panes' }, box) {
  const attributes = `collapsible navigation="..499px=modal" scrolling="${scrolling}"`;
  const page = await mount(mailApp({ attributes, rows: habits.includes('scrolling') ? 60 : 3 }), box);
  for (const pane of page.$$('pane-container')) {
    pane.insertAdjacentHTML('beforeend', '<dialog><input aria-label="Reason"></dialog>');
  }
  if (habits.includes('drags')) {
    page.$('#app').swipeOpen = true;
    Object.assign(page.$('#sheet'), { side: 'compact=bottom', detents: '0.5, 0.75' });
  }
  const size = (width) => {
    page.size(width);
    if (scrolling === 'page') page.box.style.height = 'auto';
  };
  size(page.box.offsetWidth);
  await settle();
  return { ...page, size };
}

export class Monkey {
  #page;
  #all;
  #homes;
  #dialogs;
  /** Each `[pane, key]` that was visited, with those that Forward would return to. The keys count up. */
  #trail = [];
  #keys = 0;
  #finger;

  constructor(page, { habits }) {
    this.#page = page;
    this.#all = byId(page);
    this.#homes = Object.fromEntries(REMOVABLE.map((id) => [id, this.#all[id].parentNode]));
    this.#dialogs = page.$$('dialog');
    this.#all.panes.browserHistory = habits.includes('history');
    for (const id of ['app', 'sheet']) this.#all[id].browserHistory = habits.includes('sheets in history');
  }

  /** The page's own dialog that is modal now. */
  get dialog() {
    return this.#dialogs.find((dialog) => dialog.matches(':modal'));
  }

  get state() {
    const { app, sheet, panes, navigation } = this.#all;
    return {
      box: { width: this.#page.box.offsetWidth, dir: this.#page.box.dir },
      properties: {
        app: { collapsed: app.collapsed, drawerOpen: app.drawerOpen },
        sheet: { open: sheet.open, detent: sheet.detent },
        panes: { fallback: panes.fallback },
        navigation: { value: navigation.value },
      },
      visits: this.#visits,
      removed: REMOVABLE.filter((id) => !this.#all[id].isConnected),
    };
  }

  get #visits() {
    return this.#trail.filter(([, key]) => key <= this.#all.panes.currentKey);
  }

  /** Does something. It gives a promise only where it has to wait, so that other actions follow in one task. */
  act(name, value) {
    if (this.dialog && !BEHIND_A_DIALOG.includes(name)) return undefined;
    const all = this.#all;
    const { box, size } = this.#page;
    const actions = {
      resize: () => size(value),
      navigate: () => {
        this.#trail = [...this.#visits, [value, ++this.#keys]];
        all.panes.navigateTo(value, this.#keys);
      },
      back: () => all.panes.back(),
      sheet: () => all.sheet.toggle(),
      menu: () => all.app.toggleNavigation(),
      turn: () => (box.dir = box.dir === 'rtl' ? 'ltr' : 'rtl'),
      choose: () => all[value].click(),
      fallback: () => (all.panes.fallback = value),
      move: () => all[value].parentNode?.append(all[value]),
      removeOrReturn: () => (all[value].isConnected ? all[value].remove() : this.#homes[value].append(all[value])),
      scroll: () => (all.app.scrolling === 'page' ? all.app : all.list).scroller.scrollTo(0, value),
      dialog: () => this.#openDialog(all[value]),
      drag: () => this.#drag(value),
      letGo: () => this.letGo(value),
      browserBack: () => this.#travel(-1),
      browserForward: () => this.#travel(1),
    };
    const result = actions[name]();
    return result instanceof Promise ? result : undefined;
  }

  /** Waits until the browser's history is at the entry of the pane in front. */
  async historyInStep() {
    const { panes } = this.#all;
    if (!panes.browserHistory) return;
    if (this.#all.app.browserHistory) {
      await painted();
      await new Promise(inTurn);
      await until(() => (history.state?.['adaptive-scaffold/sheets']?.depth ?? 0) === this.#sheetsInHistory);
    }
    await until(() => history.state?.['adaptive-scaffold:panes']?.stack.at(-1).key === panes.currentKey);
  }

  /** Ends the drag that is under way, if there is one. */
  async letGo(how = 'lift') {
    const finger = this.#finger;
    this.#finger = undefined;
    await finger?.[how]();
  }

  get #sheetsInHistory() {
    const { app, sheet } = this.#all;
    return app.browserHistory ? app.drawerOpen + !!sheet.shadowRoot.querySelector(':modal') : 0;
  }

  /** Drags a modal sheet toward its edge, or else pulls at the drawer. The finger stays down through what follows. */
  async #drag(distance) {
    await this.letGo();
    await painted();
    const { box } = this.#page;
    const toEnd = box.dir === 'rtl' ? -1 : 1;
    const modal = deepAll(box, 'dialog:modal').at(-1);
    const { x, right } = rect(box);
    const edge = { x: toEnd > 0 ? x + 5 : right - 5, y: 300 };
    this.#finger = await touch(modal ? { x: innerWidth / 2, y: 300 } : edge);
    if (modal?.matches('.bottom')) await this.#finger.moveBy({ y: distance });
    else if (modal) await this.#finger.moveBy({ x: distance * (modal.matches('.start') ? -toEnd : toEnd) });
    else await this.#finger.moveBy({ x: Math.abs(distance) * toEnd });
  }

  /** Opens the dialog of a pane, if a user could reach a button there once all that is pending has been drawn. */
  async #openDialog(pane) {
    await settle();
    if (isVisible(pane)) pane.querySelector('dialog').showModal();
  }

  async #travel(step) {
    await this.historyInStep();
    const sheets = this.#sheetsInHistory;
    // The entry of a sheet has taken the place of all that Forward would have returned to.
    if (step > 0 && this.#all.app.browserHistory) return;
    if (sheets > 0) {
      history.back();
      await until(() => this.#sheetsInHistory === sheets - 1);
      return;
    }

    const keys = [undefined, ...this.#trail.map(([, key]) => key)];
    const index = this.#visits.length + step;
    // Going further would leave the page.
    if (index < 0 || index >= keys.length) return;
    history.go(step);
    await until(() => this.#all.panes.currentKey === keys[index]);
  }
}

/** A new page in a monkey's `state`, by the shortest way. */
export async function freshPage(run, { box, properties, visits, removed }) {
  const page = await mountApp(run, box);
  const all = byId(page);
  for (const id of removed) all[id].remove();
  await painted();
  for (const [id, values] of Object.entries(properties)) Object.assign(all[id], values);
  for (const visit of visits) all.panes.navigateTo(...visit);
  await settle();
  return page;
}
