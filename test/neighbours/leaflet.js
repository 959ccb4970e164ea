import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { recipes } from './harness/recipes.js';
import { pageOf, shell } from './harness/shell.js';
import { bundle, visits, WIDTHS } from './harness/visits.js';

const STYLESHEET = '<link rel="stylesheet" href="/node_modules/leaflet/dist/leaflet.css">';

/** The map's tiles are empty boxes, so that nothing is fetched. */
const appWith = (makeMap) =>
  bundle(`import 'adaptive-scaffold';
    import * as L from 'leaflet';
    ${makeMap}
    L.gridLayer().addTo(map.setView([50, 10], 6));
    window.leafletMap = map;`);

/** Runs in the page. How far Leaflet's idea of its size is from its pane's, and whether tiles cover the pane. */
function fit() {
  const { scroller } = document.querySelector('#map').parentElement;
  const { x, y } = window.leafletMap.getSize();
  const pane = scroller.getBoundingClientRect();
  const tiles = [...document.querySelectorAll('.leaflet-tile')].map((tile) => tile.getBoundingClientRect());
  const covers = (left, top) => tiles.some((t) => t.left <= left && left <= t.right && t.top <= top && top <= t.bottom);
  return {
    shows: x > 200 && y > 200,
    short: [scroller.clientWidth - x, scroller.clientHeight - y],
    tiled: covers(pane.left + 1, pane.top + 1) && covers(pane.right - 1, pane.bottom - 1),
  };
}
const FILLS = { shows: true, short: [0, 0], tiled: true };

describe('Leaflet', () => {
  const visit = visits();
  const [script] = recipes('Leaflet', 'js');
  const [styles] = recipes('Leaflet', 'css');
  const MAP = '<div id="map"></div>';
  const filesOf = (body, makeMap = script) => ({
    '/index.html': pageOf(body, `${STYLESHEET}<style>${styles}</style>`),
    '/app.js': () => appWith(makeMap),
  });
  const alone = shell().replace(
    /<list-detail-layout.*<\/list-detail-layout>/s,
    `<pane-container>${MAP}</pane-container>`,
  );

  visit(
    "fills its pane after each change of mode, by Leaflet's own resize listener",
    { files: filesOf(alone, `await new Promise(requestAnimationFrame); const map = L.map('map');`) },
    async ({ until, resize }) => {
      const { bar, rail, extendedRail, drawer } = WIDTHS;
      for (const width of [drawer, extendedRail, rail, bar, drawer, bar, rail, extendedRail]) {
        await resize(width);
        await until(fit, FILLS);
      }
    },
  );

  visit(
    'fills its pane as the drawer collapses and a sheet opens',
    { files: filesOf(alone) },
    async ({ page, until, click, sees }) => {
      const widths = new Set();
      for (const button of ['#top >>> [part~=menu-button]', '#opener', '#top >>> [part~=menu-button]']) {
        await click(button);
        await sees('#map');
        await until(fit, FILLS);
        widths.add(await page.$eval('#map', (map) => map.clientWidth));
      }
      assert.equal(widths.size, 3);
    },
  );

  const inDetail = shell({ detail: MAP });
  visit(
    'fills a pane that was hidden, and stays under the FAB',
    { files: filesOf(inDetail), width: WIDTHS.bar },
    async ({ page, until, sees, resize }) => {
      await page.$eval('#panes', (panes) => panes.navigateTo('detail'));
      await until(fit, FILLS);
      // Leaflet's tiles let presses through, which would hide from this test that they cover the FAB.
      await page.addStyleTag({ content: '#map .leaflet-tile { pointer-events: auto }' });
      await sees('#fab');
      await resize(WIDTHS.drawer);
      await until(fit, FILLS);
    },
  );
});
