import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { withoutFirstUse } from '../scripts/build/sizes.js';
import { assetsOf } from './assets.js';
import { LATE_MS, loadWithLateScript } from './late-script.js';
import { table, withRatio } from './markdown.js';
import { CROSSINGS, DESKTOP, PHONE, SWEEP, cross, sweep } from './resizing.js';

export const NAMES = ['css', 'observer', 'm3e', 'vaadin', 'mdui', 'ours'];

const FLOOR = 'css';
const WIDTHS = [400, 700, 1000, 1300, 1700];
const { SHOTS } = process.env;

const gzipped = (text) => (text ? gzipSync(text).length : 0);

/** Serves a page, and returns the function that measures one round of it. */
export async function prepare(lab, name) {
  const { markup } = await import(`./pages/${name}/markup.js`);
  const assets = await assetsOf(name, markup(), [withoutFirstUse]);
  const url = lab.publish(name, assets);
  const bytes = {
    script: gzipped(assets['main.js']),
    library: gzipped(assets['library.css']),
    page: gzipped(assets['page.css']),
  };
  if (SHOTS) mkdirSync(SHOTS, { recursive: true });

  const loaded = (settings, measure) =>
    lab.inTab(settings, async (tab) => {
      await tab.load(url);
      return measure(tab);
    });
  const crossing = (reducedMotion) => loaded({ width: PHONE, reducedMotion }, (tab) => tab.costOf(() => cross(tab)));
  const arrival = (width) =>
    lab.inTab({ width }, async (tab) => {
      const result = await loadWithLateScript(tab, url);
      if (SHOTS) await tab.page.screenshot({ path: join(SHOTS, `${name}-${width}.png`) });
      return result;
    });

  return async () => {
    const load = await loaded({ width: DESKTOP }, (tab) => tab.totals());
    const swept = await loaded({ width: SWEEP.from }, (tab) => tab.costOf(() => sweep(tab)));
    // Both mostly wait, and waiting is not counted.
    const [motion, reduced] = await Promise.all([crossing(false), crossing(true)]);
    const late = {};
    for (const width of WIDTHS) late[width] = await arrival(width);
    return { bytes, load, swept, motion, reduced, late };
  };
}

export function report(results) {
  const size = (key) => (result) => result.bytes[key].toLocaleString('en');
  const cpu = (key) => (result) => withRatio(result[key].cpu, results[FLOOR]?.[key].cpu);
  const layouts = (key) => (result) => (result[key].layouts / CROSSINGS).toFixed(2);
  const stability =
    (width) =>
    ({ late }) =>
      `${late[width].shift.toFixed(3)} / ${Number(late[width].movement.toFixed(1))} px`;
  return [
    table('Bytes, gzipped', results, {
      'Script that the page waits for': size('script'),
      'Library CSS': size('library'),
      'CSS the page must write': size('page'),
    }),
    table('Main-thread CPU in ms (× plain CSS)', results, {
      Load: cpu('load'),
      [`Sweep of ${SWEEP.steps} steps`]: cpu('swept'),
      [`${CROSSINGS} crossings`]: cpu('motion'),
      [`${CROSSINGS} crossings, reduced motion`]: cpu('reduced'),
    }),
    table(`Of which in ${CROSSINGS} crossings under reduced motion, in ms`, results, {
      Style: ({ reduced }) => reduced.style.toFixed(0),
      Layout: ({ reduced }) => reduced.layout.toFixed(0),
    }),
    table('Layouts for each crossing', results, {
      'With motion': layouts('motion'),
      'Reduced motion': layouts('reduced'),
    }),
    table(
      `Layout shift / movement of the first row, with the script ${LATE_MS} ms late`,
      results,
      Object.fromEntries(WIDTHS.map((width) => [`${width} px`, stability(width)])),
    ),
  ].join('\n\n');
}
