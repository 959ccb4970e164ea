import { expect } from '@open-wc/testing';
import { ReactiveElement } from 'lit';
import { unmount } from '../../harness/page.js';
import { navigation } from '../../harness/sample-page.js';
import { shell } from '../../harness/shell.js';
import { assign } from '../../harness/user.js';
import { group, numbered } from './groups-page.js';

/** What the kit does for each element, and what it asks of the browser that takes time. */
const WORK = {
  updates: [ReactiveElement.prototype, 'performUpdate'],
  'requests for an update': [ReactiveElement.prototype, 'requestUpdate'],
  events: [EventTarget.prototype, 'dispatchEvent'],
  'computed styles': [window, 'getComputedStyle'],
  measurements: [Element.prototype, 'getBoundingClientRect'],
  searches: [Element.prototype, 'querySelector'],
};

async function workOf(action) {
  const counts = {};
  const undo = Object.entries(WORK).map(([kind, [owner, name]]) => {
    const original = owner[name];
    counts[kind] = 0;
    owner[name] = function (...parameters) {
      counts[kind]++;
      return original.apply(this, parameters);
    };
    return () => (owner[name] = original);
  });
  try {
    await action();
  } finally {
    for (const restore of undo) restore();
  }
  return counts;
}

/** Loads groups of ten destinations, selects one, and takes them through every mode. */
async function visit(groups) {
  const items = Array.from({ length: groups }, (_, i) => group(`g${i}`, numbered(10, `g${i}-`))).join('');
  const page = await shell({ width: 1300, primary: navigation(items, 'value="g0-1" overflow="more"') });
  await assign(page.navigation, { value: `g${groups - 1}-10` });
  for (const width of [700, 400, 1000]) await page.resize(width);
  expect(page.$$('nav-group:state(selected)').map(({ id }) => id)).to.eql([`g${groups - 1}`]);
  unmount();
}

describe('500 destinations in 50 groups', () => {
  afterEach(unmount);

  it('take no more than ten times the work of 50 in 5', async function () {
    this.timeout(60_000);
    await visit(1);
    const few = await workOf(() => visit(5));
    const many = await workOf(() => visit(50));
    expect(few.updates).to.be.above(50);
    for (const kind of Object.keys(WORK)) expect(many[kind], kind).to.be.at.most(10 * few[kind]);
  });
});
