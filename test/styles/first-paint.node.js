import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { firstPaintStyles } from '../../dist/modules/first-paint.js';
import { destinations, FAB, ICON, navigation, rows, SAMPLE_PAGE, TOP_BAR } from '../harness/sample-page.js';
import { launch } from '../runner/launch.js';
import { serve } from '../runner/serve.js';

const WIDTHS = [400, 700, 1000, 1300, 1700];
const DIRECTIONS = ['ltr', 'rtl'];
const HEIGHT = 800;
const SCRIPT = '/dist/adaptive-scaffold.min.js';
const STYLESHEET = '/dist/adaptive-scaffold.css';

const BODY = `<div id="content" slot="body">${rows(5)}</div>`;
const SECOND = `<div id="second" slot="secondary-body">${rows(5)}</div>`;
const ARTICLE = `<h1 id="title">Ferry times</h1><p id="text">${'The early boat leaves at dawn. '.repeat(9)}</p>
  <blockquote id="quote">Meet at the pier.</blockquote>Bring <a id="link" href="#map">a map</a>.
  <p id="centred" style="max-width:200px;margin-inline:auto">Ines</p>`;
const scaffold = (body, primary = navigation(), top = TOP_BAR) =>
  `<adaptive-scaffold id="app">${top}${primary}${body}</adaptive-scaffold>`;
const having = (attributes, markup) => markup.replace('<adaptive-scaffold', `$& ${attributes}`);
// The headline has no element before the script comes, but what precedes it has.
const BAR_WITH_LOGO = TOP_BAR.replace('</', '<b id="logo" slot="leading">M</b></');
const appBar = (attributes) =>
  `<top-app-bar id="top" slot="top-navigation" headline="Mail" ${attributes}><button id="later" slot="overflow">Later</button><button id="find" slot="trailing">Find</button></top-app-bar>`;
const EXTENDED_FAB = '<button id="write" slot="extended-fab" style="width:140px;height:56px">Write</button>';
const SNACKBAR = '<div id="snackbar" slot="snackbar" style="width:300px;height:48px">Sent</div>';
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
  'a list with a width and a least width': listDetail(
    ['list', 'detail', 'extra'],
    'pane-width="20rem" min-pane-width="340" resizable',
  ),
  'a supporting pane with a width': scaffold(
    `<supporting-pane-layout id="panes" slot="body" pane-width="300" max-pane-width="700px">${pane('main')}${pane('supporting')}</supporting-pane-layout>`,
  ),
  'two panes with a width': scaffold(
    `<two-pane-layout id="panes" slot="body" pane-width="300" single-start="home" first-start="home" second-start="note">${pane('home')}${pane('note')}</two-pane-layout>`,
  ),
  'a tall app bar': scaffold(BODY, navigation(), appBar('size="medium" subtitle="3 unread"')),
  'an app bar that is tall on a phone': scaffold(BODY, navigation(), appBar('size="compact=large" centered')),
  'two FABs and a snackbar': scaffold(BODY + FAB + EXTENDED_FAB + SNACKBAR),
  'an extended FAB alone': scaffold(BODY + EXTENDED_FAB),
  'a secondary body and a FAB': scaffold(BODY + SECOND + FAB),
  'too many destinations for a bar': scaffold(BODY + FAB, navigation(destinations(6)), BAR_WITH_LOGO),
  'what is hidden': scaffold(
    BODY + SECOND.replace('<div', '$& hidden'),
    navigation(destinations(5) + link('work').replace('<nav-destination', '$& hidden')),
    TOP_BAR.replace('<top-app-bar', '$& hidden'),
  ),
  'flags that are written as "false"': having(
    'collapsible="false"',
    scaffold(
      `${BODY}<side-sheet id="sheet" slot="secondary-navigation" open="false">Notes</side-sheet>`,
      navigation(),
      BAR_WITH_LOGO,
    ),
  ),
  'a menu button and no app bar': having('collapsible', scaffold(BODY + FAB, navigation(), '')),
  'a script beside the one child of the body': scaffold(`<div id="content">${rows(5)}</div><script></script>`),
  'several children in the body': scaffold(ARTICLE + FAB),
  'several children and nothing else': scaffold(ARTICLE, '', ''),
  'several children between a header and a footer': scaffold(
    `${ARTICLE}<footer id="footer" slot="bottom-navigation" style="height:30px"></footer>`,
    '',
    '<header id="header" slot="top-navigation" style="height:90px"></header>',
  ),
  'several children in a page that scrolls': having('scrolling="page"', scaffold(ARTICLE + rows(30))),
  'panes and a dialog in the body': scaffold(
    `<list-detail-layout id="panes">${pane('list')}${pane('detail')}</list-detail-layout><dialog>Sure?</dialog>`,
  ),
};

/** The settings, as attributes, and a page that has them. */
const PAGES_WITH_SETTINGS = {
  'a modal drawer and a rail': [
    { navigation: 'rail, compact=modal' },
    scaffold(BODY + FAB, navigation(), BAR_WITH_LOGO),
  ],
  'every mode, out of order, and no app bar': [
    { navigation: 'compact=rail, medium=none, expanded=bar, large=modal, 1650px..=extended-rail' },
    scaffold(BODY + FAB, navigation(), ''),
  ],
  'a bar of six': [{ navigation: 'bar' }, scaffold(BODY, navigation(destinations(6)))],
  'a choice by height, pointer and orientation': [
    { navigation: 'rail, orientation:portrait=bar, height:..700px=none, pointer:fine large..=drawer' },
    scaffold(BODY),
  ],
  'a collapsed navigation': [
    { collapsed: '' },
    having('collapsible', scaffold(BODY + FAB, navigation(), BAR_WITH_LOGO)),
  ],
  'its own breakpoints': [
    { breakpoints: 'medium=380, expanded=950, large=65rem, extra-large=1500' },
    listDetail(['list', 'detail', 'extra']),
  ],
  'a scale of its own': [
    { breakpoints: 'expanded=1100, desk:small=0, desk:big=1500', navigation: 'desk:big=rail' },
    scaffold(BODY + SECOND),
  ],
  'a body ratio': [{ 'body-ratio': '40%, medium=0.6, large..=2/3' }, scaffold(BODY + SECOND + FAB)],
  'a body orientation': [
    { 'body-ratio': '0.4', 'body-orientation': 'horizontal, large=vertical' },
    scaffold(SECOND + BODY, ''),
  ],
  'a body ratio in a page that scrolls': [{ 'body-ratio': '0.4' }, having('scrolling="page"', scaffold(BODY + SECOND))],
  'several children, and a secondary body': [
    { navigation: 'rail, compact=modal', 'body-ratio': '0.7' },
    scaffold(ARTICLE + SECOND + FAB),
  ],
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

/** Runs in the page: lets the script arrive after a paint, and tells of all that it moves. */
async function faultsOnArrival(script, frames, geometry) {
  const isSame = (a, b) => (a && b ? a.every((px, i) => Math.abs(px - b[i]) <= 0.5) : a === b);
  const app = document.querySelector('#app');
  await frames();
  const early = geometry();
  const wasLate = !app.matches(':defined');
  await import(script);
  await frames();

  const faults = geometry().flatMap(([id, final], i) =>
    isSame(early[i][1], final) ? [] : `${id} goes from ${early[i][1]} to ${final}`,
  );
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'layout-shift', buffered: true });
  faults.push(
    ...observer
      .takeRecords()
      .map(
        ({ value, sources }) =>
          `there is a layout shift of ${value}: ${sources.map(({ node, previousRect, currentRect }) => `${node?.id} from ${previousRect.x},${previousRect.y} to ${currentRect.x},${currentRect.y}`)}`,
      ),
  );
  if (!wasLate || !app.matches(':defined')) faults.push('the script did not arrive late');
  return faults.map((fault) => `At ${window.name}, ${fault}.`);
}

// A busy browser may paint half of a page, such as an icon without its label. This holds the paint until all is parsed.
const PAINT_WHOLE = '<link rel="expect" href="#end-of-page" blocking="render">';

const documentOf = (markup, { dir = 'ltr', stylesheet = STYLESHEET } = {}) =>
  `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><link rel="stylesheet" href="${stylesheet}">${PAINT_WHOLE}<body>${markup}`;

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
  async function openWithoutScript(markup, { width, hash = '' }) {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    server.files['/late.js'] = () => held;
    server.files['/page.html'] = documentOf(
      `${markup}<script>addEventListener('load', () => setTimeout(() => (window.arrival = import('/late.js'))))</script>`,
    );
    await page.setViewport({ width, height: HEIGHT });
    await page.goto(`${server.origin}/page.html${hash}`);
    await page.waitForFunction(() => window.arrival && performance.getEntriesByType('paint').length);
    await page.evaluate(frames);
    assert.equal(await isDefined(), false);
    assert.notEqual(
      await page.$eval('#app', (app) => getComputedStyle(app).display),
      'inline',
      'The stylesheet is not built.',
    );
    return async () => {
      release(script);
      await page.evaluate(() => window.arrival.then(() => {}));
      await page.evaluate(frames);
      assert.equal(await isDefined(), true, 'The script is not built.');
    };
  }

  /** Opens a page at each width and in each direction, a frame for each. The script comes when all have been painted. */
  async function faultsOf(markup, stylesheet) {
    const views = DIRECTIONS.flatMap((dir) => WIDTHS.map((width) => ({ dir, width })));
    for (const dir of DIRECTIONS) server.files[`/${dir}.html`] = documentOf(markup, { dir, stylesheet });
    server.files['/frames.html'] = views
      .map(
        ({ dir, width }) =>
          `<iframe name="${width} px, ${dir}" src="/${dir}.html" width="${width}" height="${HEIGHT}" style="position:fixed;inset:0;border:0"></iframe>`,
      )
      .join('');
    await page.setViewport({ width: Math.max(...WIDTHS), height: HEIGHT });
    await page.goto(`${server.origin}/frames.html`);

    const faults = await page.$$eval(
      'iframe',
      (all, source) => Promise.all(all.map(({ contentWindow }) => contentWindow.eval(source))),
      `(${faultsOnArrival})(${JSON.stringify(SCRIPT)}, ${frames}, ${geometry})`,
    );
    assert.equal(faults.length, views.length);
    return faults.flat();
  }

  async function expectNoShift(markup, stylesheet = STYLESHEET) {
    const faults = await faultsOf(markup, stylesheet);
    assert.ok(!faults.length, faults.join('\n'));
  }

  for (const [name, markup] of Object.entries(PAGES)) {
    it(`gives ${name} its final geometry at five widths, in both directions`, () => expectNoShift(markup));
  }

  for (const [name, [settings, markup]] of Object.entries(PAGES_WITH_SETTINGS)) {
    it(`is made for ${name}, and gives it its final geometry`, () => {
      const attributes = Object.entries(settings).map(([attribute, value]) => `${attribute}="${value}"`);
      server.files['/own.css'] = firstPaintStyles(settings);
      return expectNoShift(having(attributes.join(' '), markup), '/own.css');
    });
  }

  // The kit tries two columns first. That layout is never painted, but right to left Chromium counts it as a shift.
  it('is made for breakpoints that leave no room for their columns, and moves nothing', async () => {
    const breakpoints = 'medium=380, expanded=680, large=65rem, extra-large=1280';
    server.files['/own.css'] = firstPaintStyles({ breakpoints });
    const faults = await faultsOf(
      having(`breakpoints="${breakpoints}"`, listDetail(['list', 'detail', 'extra'])),
      '/own.css',
    );
    assert.deepEqual(
      faults.filter((fault) => !fault.includes('rtl, there is a layout shift')),
      [],
    );
  });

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

  const LONG = `${rows(200)}<p id="row">Here</p>${rows(100)}`;
  const LONG_BODIES = { 'one child': `<div id="content" slot="body">${LONG}</div>`, 'several children': LONG };
  const rowTop = () => page.$eval('#row', (row) => row.getBoundingClientRect().top);

  for (const [name, body] of Object.entries(LONG_BODIES)) {
    it(`keeps the row that the address points to in view, in a body of ${name}`, async () => {
      await page.goto('about:blank');
      const arrive = await openWithoutScript(scaffold(body), { width: 1000, hash: '#row' });
      await arrive();
      const top = await rowTop();
      assert.ok(top >= 64 && top < HEIGHT, `The row is at ${top}.`);
    });

    it(`keeps the place of a reader who has scrolled a body of ${name}`, async () => {
      const arrive = await openWithoutScript(scaffold(body), { width: 1000 });
      await page.$eval('#row', (row) => row.scrollIntoView({ block: 'center' }));
      const places = () =>
        page.$$eval('#top, #navigation, #row', (all) => all.map((each) => each.getBoundingClientRect().top));
      const early = await places();
      await arrive();
      assert.deepEqual(await places(), early);
    });
  }
});
