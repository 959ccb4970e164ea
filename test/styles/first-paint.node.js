import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { destinations, FAB, ICON, navigation, rows, SAMPLE_PAGE, TOP_BAR } from '../harness/sample-page.js';
import { launch } from '../runner/launch.js';
import { serve } from '../runner/serve.js';

const WIDTHS = [400, 700, 1000, 1300, 1700];
const HEIGHT = 800;
const SCRIPT = '/dist/adaptive-scaffold.min.js';

const BODY = `<div id="content" slot="body">${rows(5)}</div>`;
const scaffold = (body, primary = navigation()) =>
  `<adaptive-scaffold id="app">${TOP_BAR}${primary}${body}</adaptive-scaffold>`;
const pane = (slot) => `<pane-container id="${slot}" slot="${slot}">${rows(5)}</pane-container>`;
const listDetail = (slots, attributes = '') =>
  scaffold(`<list-detail-layout id="panes" slot="body" ${attributes}>${slots.map(pane).join('')}</list-detail-layout>`);
const link = (name) => `<nav-destination id="${name}">${ICON}<a href="#/${name}">${name}</a></nav-destination>`;
const cards = Array.from({ length: 7 }, (_, i) => `<div id="card${i}" style="height:90px">Card</div>`).join('');

/** Every element with an id is compared. */
const PAGES = {
  'the sample page': SAMPLE_PAGE,
  'a FAB': scaffold(BODY + FAB),
  'a FAB before the navigation': scaffold(BODY, FAB + navigation()),
  'a FAB and no navigation': scaffold(BODY + FAB, ''),
  'headings and rules': scaffold(
    BODY,
    navigation(`<h2 id="mail">Mail</h2>${destinations(2)}<hr id="rule"><h2 id="labels">Labels</h2>${link('work')}`),
  ),
  'a secondary body': scaffold(`${BODY}<div id="second" slot="secondary-body">${rows(5)}</div>`),
  'a secondary body and no navigation': scaffold(`<div id="second" slot="secondary-body">${rows(5)}</div>${BODY}`, ''),
  'a layout in the body': scaffold(
    `<adaptive-layout id="layout" slot="body">${BODY}</adaptive-layout><div id="second" slot="secondary-body"></div>`,
  ),
  'a layout of two bodies': scaffold(
    `<adaptive-layout id="layout" slot="body">${BODY}<div id="second" slot="secondary-body"></div></adaptive-layout>`,
  ),
  'a placeholder': listDetail(['list', 'placeholder']),
  'a placeholder before a detail': listDetail(['list', 'placeholder', 'detail']),
  'a placeholder after a detail': listDetail(['list', 'detail', 'placeholder']),
  'a detail in front, and an extra pane': listDetail(['list', 'detail', 'extra'], 'active-pane="detail"'),
  'a supporting pane': scaffold(
    `<supporting-pane-layout id="panes" slot="body">${pane('main')}${pane('supporting')}</supporting-pane-layout>`,
  ),
  'two panes': scaffold(
    `<two-pane-layout id="panes" slot="body" single-start="home" first-start="home" second-start="note">${pane('home')}${pane('note')}${pane('edit')}</two-pane-layout>`,
  ),
  'a feed': scaffold(`<feed-layout slot="body">${cards}</feed-layout>`),
  'child links': scaffold(BODY, navigation(['inbox', 'sent', 'drafts'].map(link).join(''), '')),
};

const frames = async () => {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
};

/** Runs in the page: the rectangle of each thing that a user sees, or null for what is not shown. */
function geometry() {
  const measure = (name, element, box = element) => {
    const { x, y, width, height } = box.getBoundingClientRect();
    return [
      name,
      width && height && element.checkVisibility({ visibilityProperty: true }) ? [x, y, width, height] : null,
    ];
  };
  return [...document.querySelectorAll('[id]')].flatMap((element) => {
    if (element.localName !== 'nav-destination') return [measure(element.id, element)];
    // A destination has no visible edge, only an icon and a label.
    const label = new Range();
    label.selectNodeContents((element.querySelector('a') ?? element).lastChild);
    return [
      measure(`the icon of ${element.id}`, element.firstElementChild),
      measure(`the label of ${element.id}`, element, label),
    ];
  });
}

const isSame = (a, b) => (a && b ? a.every((px, i) => Math.abs(px - b[i]) <= 0.5) : a === b);

describe('the first-paint stylesheet', () => {
  let server, browser, page, script;

  before(async () => {
    server = await serve();
    script = await (await fetch(server.origin + SCRIPT)).text();
    browser = await launch();
    page = await browser.newPage();
  });

  after(async () => {
    await browser?.close();
    await server?.close();
  });

  const isDefined = () => page.$eval('#app', (app) => app.matches(':defined'));

  /** Opens a page and waits for its paint. Returns a function that lets the script arrive. */
  async function openWithoutScript(markup, { width, dir = 'ltr', hash = '' }) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    server.files['/late.js'] = () => held;
    server.files['/page.html'] = `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8">
      <link rel="stylesheet" href="/dist/adaptive-scaffold.css">
      <body>${markup}<script>addEventListener('load', () => setTimeout(() => (window.arrival = import('/late.js'))))</script>`;
    await page.setViewport({ width, height: HEIGHT });
    await page.goto(`${server.origin}/page.html${hash}`);
    await page.waitForFunction(() => window.arrival && performance.getEntriesByType('paint').length);
    await page.evaluate(frames);
    assert.equal(await isDefined(), false);
    assert.equal(
      await page.$eval('#app', (app) => getComputedStyle(app).display),
      'grid',
      'The stylesheet is not built.',
    );
    return async () => {
      release(script);
      await page.evaluate(() => window.arrival.then(() => {}));
      await page.evaluate(frames);
      assert.equal(await isDefined(), true, 'The script is not built.');
    };
  }

  const layoutShift = () =>
    page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });

  for (const [name, markup] of Object.entries(PAGES)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`gives ${name} its final geometry at five widths, in ${dir}`, async () => {
        const faults = [];
        for (const width of WIDTHS) {
          const arrive = await openWithoutScript(markup, { width, dir });
          const early = await page.evaluate(geometry);
          await arrive();
          for (const [i, [id, final]] of (await page.evaluate(geometry)).entries()) {
            if (!isSame(early[i][1], final)) faults.push(`at ${width}, ${id} goes from ${early[i][1]} to ${final}`);
          }
          const shift = await layoutShift();
          if (shift) faults.push(`at ${width}, the layout shift is ${shift}`);
        }
        assert.ok(!faults.length, faults.join('\n'));
      });
    }
  }

  it('fills the window, with no margin and no scrollbar', async () => {
    const arrive = await openWithoutScript(SAMPLE_PAGE, { width: 1000 });
    const extent = () =>
      page.$eval('#app', (app) => [
        app.offsetLeft,
        app.offsetWidth,
        app.offsetHeight,
        document.documentElement.scrollHeight,
      ]);
    assert.deepEqual(await extent(), [0, 1000, HEIGHT, HEIGHT]);
    await arrive();
    assert.deepEqual(await extent(), [0, 1000, HEIGHT, HEIGHT]);
  });

  it('lets a child link be followed from anywhere on its destination, with no script', async () => {
    const arrive = await openWithoutScript(PAGES['child links'], { width: 1300 });
    await page.click('#sent', { offset: { x: 300, y: 28 } });
    assert.equal(await page.evaluate(() => location.hash), '#/sent');
    await arrive();
  });

  it('draws an icon in the colour of its label, so that it shows on a dark page', async () => {
    const arrive = await openWithoutScript(`<style>html { color-scheme: dark }</style>${SAMPLE_PAGE}`, { width: 400 });
    assert.equal(await page.$eval('#sent path', (path) => getComputedStyle(path).fill), 'rgb(230, 224, 233)');
    await arrive();
  });

  const LONG = scaffold(`<div id="content" slot="body">${rows(200)}<p id="row">Here</p>${rows(100)}</div>`);
  const rowTop = () => page.$eval('#row', (row) => row.getBoundingClientRect().top);

  it('keeps the row that the address points to in view', async () => {
    await page.goto('about:blank');
    await (
      await openWithoutScript(LONG, { width: 1000, hash: '#row' })
    )();
    const top = await rowTop();
    assert.ok(top >= 64 && top < HEIGHT, `The row is at ${top}.`);
  });

  it('keeps the place of a reader who has scrolled', async () => {
    const arrive = await openWithoutScript(LONG, { width: 1000 });
    await page.$eval('#row', (row) => row.scrollIntoView({ block: 'center' }));
    const early = await rowTop();
    await arrive();
    assert.equal(await rowTop(), early);
  });
});
