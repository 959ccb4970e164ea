import { setTimeout as delay } from 'node:timers/promises';
import { assetsOf } from './assets.js';
import { table, withRatio } from './markdown.js';
import { markup } from './pages/scroll/markup.js';
import { PHONE } from './resizing.js';
import { SETTLE_MS } from './tab.js';

const ROWS = 2000;

/** A reader's strokes, in px. Each change of direction makes the bars leave or return, and the last reaches the top. */
const STROKES = [3000, -600, 3000, -600, 1200, -6000];
const PX_PER_SECOND = 2400;

/** Each case is measured with the bars that give way, and with the same bars small and fixed. */
const CASES = {
  panes: { scrolling: 'panes', barIn: 'scaffold' },
  page: { scrolling: 'page', barIn: 'scaffold' },
  header: { scrolling: 'panes', barIn: 'pane' },
};

export const NAMES = Object.keys(CASES);

/** Serves a case with both kinds of bars, and returns the function that measures one round of it. */
export async function prepare(lab, name) {
  const publish = async (kind) =>
    lab.publish(
      `${name}-${kind}`,
      await assetsOf('scroll', markup({ ...CASES[name], rowCount: ROWS, givesWay: kind === 'giving' })),
    );
  const urls = { fixed: await publish('fixed'), giving: await publish('giving') };

  const measure = (url, givesWay) =>
    lab.inTab({ width: PHONE }, async (tab) => {
      await tab.load(url);
      return tab.costOf(() => read(tab, givesWay));
    });

  return async () => ({ fixed: await measure(urls.fixed, false), giving: await measure(urls.giving, true) });
}

async function read(tab, givesWay) {
  for (const distance of STROKES) {
    await tab.scroll(distance, PX_PER_SECOND);
    const isAway = await tab.page.evaluate(() => document.querySelector('top-app-bar').matches(':state(away)'));
    if (isAway !== (givesWay && distance > 0)) throw new Error('The app bar did not do what is to be measured.');
  }
  await delay(SETTLE_MS);
}

export function report(results) {
  return table(`A scroll of ${ROWS.toLocaleString('en')} rows, in ${STROKES.length} strokes`, results, {
    'CPU with fixed bars, ms': ({ fixed }) => withRatio(fixed.cpu),
    'With hiding and shrinking bars': ({ fixed, giving }) => withRatio(giving.cpu, fixed.cpu),
    Layouts: ({ fixed, giving }) => `${fixed.layouts} → ${giving.layouts}`,
  });
}
