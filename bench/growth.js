import { assetsOf } from './assets.js';
import { table, withRatio } from './markdown.js';
import { actions, consumers, feed, groups } from './pages/growth/markup.js';
import { markup } from './pages/ours/markup.js';
import { CROSSINGS, DESKTOP, PHONE, cross } from './resizing.js';
import { tracedScriptTime } from './traced-script.js';

const FACTOR = 10;

const CASES = {
  rows: { usual: 200, page: (count) => markup({ rowCount: count }) },
  // Past five destinations the default on a phone is a modal drawer, which would be a different page to compare.
  destinations: { usual: 5, page: (count) => markup({ destinationCount: count, navigation: 'compact=bar' }) },
  groups: { usual: 50, page: groups },
  actions: { usual: 5, page: actions },
  consumers: { usual: 100, page: (count) => markup({ body: consumers(count) }) },
  feed: { usual: 500, page: (count) => markup({ body: feed(count) }) },
};

export const NAMES = Object.keys(CASES);

/** Serves a case at both sizes, and returns the function that measures one round of it. */
export async function prepare(lab, name) {
  const { usual, page } = CASES[name];
  const publish = async (count) => lab.publish(`${name}-${count}`, await assetsOf('growth', page(count)));
  const urls = { usual: await publish(usual), large: await publish(usual * FACTOR) };

  const crossing = (url, measure) =>
    lab.inTab({ width: PHONE }, async (tab) => {
      await tab.load(url);
      return measure(tab, () => cross(tab));
    });

  // Tracing has a cost of its own, so it gets a separate visit. Across a load that cost outweighs the script, so loads are not traced.
  const measure = async (url) => ({
    load: await lab.inTab({ width: DESKTOP }, (tab) => tab.load(url).then(() => tab.totals())),
    crossings: {
      ...(await crossing(url, (tab, action) => tab.costOf(action))),
      traced: await crossing(url, tracedScriptTime),
    },
  });

  return async () => ({ count: usual, usual: await measure(urls.usual), large: await measure(urls.large) });
}

export function report(results) {
  const columns = (phase) => {
    const change =
      (key) =>
      ({ usual, large }) =>
        `${usual[phase][key].toFixed(1)} → ${withRatio(large[phase][key], usual[phase][key], 1)}`;
    return {
      Count: ({ count }) => `${count} → ${(count * FACTOR).toLocaleString('en')}`,
      ...(phase === 'crossings' && { 'Script with microtasks': change('traced') }),
      ScriptDuration: change('script'),
      'All main-thread CPU': change('cpu'),
    };
  };
  return [
    table('Load, in ms', results, columns('load')),
    table(`${CROSSINGS} crossings, in ms`, results, columns('crossings')),
  ].join('\n\n');
}
