import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import axe from 'axe-core';
import { Features, transform } from 'lightningcss';
import { THEME_NAMES, themeStyles } from '../../scripts/build/themes.js';
import { documentOf, rest, STYLESHEET, tabs } from '../harness/built-pages.js';
import { destinations, FAB, ICON, navigation, rows, SAMPLE_PAGE, TOP_BAR } from '../harness/sample-page.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8'))
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const publicNames = (kind, tags) =>
  elements
    .filter(({ tagName }) => !tags || tags.includes(tagName))
    .flatMap((element) => element[kind] ?? [])
    .map(({ name }) => name);

/** The parts of a selector between its combinators, and those of the selectors inside it. */
function compoundsOf(selector) {
  const compounds = [[]];
  for (const component of selector) {
    if (component.type === 'combinator') compounds.push([]);
    else compounds.at(-1).push(component);
  }
  const related = selector.filter(({ kind }) => kind === 'has').flatMap(({ selectors }) => selectors);
  return [...compounds, ...related.flatMap(compoundsOf)];
}

const withAlternatives = (components) =>
  components.flatMap((component) =>
    ['is', 'where', 'not'].includes(component.kind) ? withAlternatives(component.selectors.flat()) : component,
  );

/** The tags, parts, states and properties in a stylesheet that are neither public, Material Web's nor its own. */
function privateNamesIn(css) {
  const faults = new Set();
  const check = (name, allowed) => allowed.includes(name) || faults.add(name);

  function checkCompound(compound) {
    const components = withAlternatives(compound);
    const tags = components.filter(({ type }) => type === 'type').map(({ name }) => name);
    const kitTags = elements.map(({ tagName }) => tagName);
    for (const tag of tags) if (tag.includes('-') && !tag.startsWith('md-')) check(tag, kitTags);
    for (const { type, kind, name, names, state } of components) {
      if (kind === 'part') for (const part of names) check(part, publicNames('cssParts', tags));
      if (kind === 'state') check(state, publicNames('cssStates', tags));
      if (type === 'class' || type === 'id') faults.add(name);
    }
  }

  const flat = transform({ code: Buffer.from(css), include: Features.Nesting }).code;
  transform({ code: flat, visitor: { Selector: (selector) => compoundsOf(selector).forEach(checkCompound) } });
  for (const [property] of css.matchAll(/--[\w-]+/g)) {
    const isOwn = /^--(theme|expressive|cupertino|fluent)-/.test(property);
    if (!isOwn && !property.startsWith('--md-')) check(property, publicNames('cssProperties'));
  }
  return [...faults];
}

describe('the names in a theme', () => {
  it('are checked against the manifest', () => {
    const css = 'nav-destination { &:state(_left-out)::part(drawer), .target, nav-item { top: var(--_shape) } }';
    assert.deepEqual(privateNamesIn(css).sort(), ['--_shape', '_left-out', 'drawer', 'nav-item', 'target']);
  });

  for (const name of THEME_NAMES) {
    it(`are all public in ${name}, which loads nothing else`, () => {
      assert.deepEqual(privateNamesIn(themeStyles(name)), []);
      assert.doesNotMatch(themeStyles(name), /@import|url\(/);
    });

    it(`are those of the exported ${name}.css`, () => {
      const file = new URL(import.meta.resolve(`adaptive-scaffold/themes/${name}.css`));
      assert.equal(readFileSync(file, 'utf8'), themeStyles(name));
    });
  }
});

const WIDTHS = [400, 700, 1000, 1300];
const LOOKS = ['expressive', 'cupertino', 'fluent'];
const SCRIPT = '/dist/adaptive-scaffold.min.js';

const theme = (name) => `<style>${themeStyles(name)}</style>`;

const group = `<nav-group id="group" label="Other">${ICON}<nav-destination id="junk">${ICON}Junk</nav-destination></nav-group>`;

const PLAIN_PAGE = `
  <adaptive-scaffold id="app">
    ${TOP_BAR}
    ${navigation(`${destinations(2)}<hr><h2>Old</h2><nav-destination id="work">${ICON}Work</nav-destination>${group.replace('label', 'open label')}`)}
    <div slot="body"><div id="content">${rows(3)}</div></div>
  </adaptive-scaffold>`;

const TALL_BARS = `
  <adaptive-scaffold id="app">
    <pane-container>
      <top-app-bar id="medium" headline="Mail" size="medium"></top-app-bar>
      <top-app-bar id="large" headline="Mail" size="large"></top-app-bar>
      <top-app-bar id="medium-with-subtitle" headline="Mail" subtitle="Work" size="medium"></top-app-bar>
      <top-app-bar id="large-with-subtitle" headline="Mail" subtitle="Work" size="large"></top-app-bar>
    </pane-container>
    ${FAB.replace('width:56px', 'width:40px')}${navigation()}
  </adaptive-scaffold>`;

const FULL_PAGE = `
  <adaptive-scaffold id="app" collapsible>
    <top-app-bar slot="top-navigation" headline="Mail" subtitle="Work"></top-app-bar>
    ${navigation(
      destinations(5).replace('id="inbox"', '$& badge="12"').replace('id="sent"', '$& badge="3"') + group,
      'value="inbox" overflow="more"',
    )}
    <list-detail-layout slot="body" active-pane="detail">
      <pane-container slot="list">List</pane-container>
      <pane-container slot="detail"><top-app-bar slot="header" headline="Note"></top-app-bar>Text</pane-container>
    </list-detail-layout>
  </adaptive-scaffold>`;

/** Runs in the page: the rectangle of each element with an id. An item has no edge to see, so its icon stands for it. */
function geometry() {
  return [...document.querySelectorAll('[id]')].map((element) => {
    const seen = element.querySelector(':scope > [slot=icon]') ?? element;
    const { x, y, width, height } = seen.getBoundingClientRect();
    return `${element.id}: ${width && height ? [x, y, width, height].map(Math.round) : 'hidden'}`;
  });
}

describe('a themed page', () => {
  const open = tabs();

  async function visit(markup, head, options) {
    const { page, origin } = await open({ '/index.html': documentOf(markup, head) }, options);
    await page.goto(origin);
    return page;
  }

  async function define(page) {
    await page.evaluate((script) => import(script).then(() => {}), SCRIPT);
    await rest(page);
  }

  async function atEachWidth(page, read) {
    const found = {};
    for (const width of WIDTHS) {
      await page.setViewport({ ...page.viewport(), width });
      await rest(page);
      found[width] = await read();
    }
    return found;
  }

  const OWN_SIZES = `{
    --adaptive-bar-height: 100px; --adaptive-top-bar-height: 90px; --adaptive-rail-width: 120px;
    --adaptive-extended-rail-width: 250px; --adaptive-drawer-width: 300px;
    --adaptive-medium-top-bar-height: 180px; --adaptive-large-top-bar-height: 200px }`;

  /** The head, and the scaffold's attributes. A theme comes first, since that is the harder order. */
  const FIRST_PAINTS = {
    'sizes on the root': [`<style>:root ${OWN_SIZES}</style>`],
    'sizes on the scaffold': [`<style>#app ${OWN_SIZES}</style>`],
    ...Object.fromEntries(LOOKS.map((name) => [name, [theme(name)]])),
    'platform and a design': [theme('platform'), 'design="fluent"'],
    'platform and a platform': [theme('platform'), 'platform="ios" dir="rtl"'],
  };

  for (const [name, [head, attributes = '']] of Object.entries(FIRST_PAINTS)) {
    it(`is in place at first paint with ${name}`, async () => {
      for (const markup of [SAMPLE_PAGE, PLAIN_PAGE, TALL_BARS]) {
        const page = await visit(markup.replace('id="app"', `$& ${attributes}`), head + STYLESHEET);
        const early = await atEachWidth(page, () => page.evaluate(geometry));
        await define(page);
        assert.deepEqual(early, await atEachWidth(page, () => page.evaluate(geometry)));
      }
    });
  }

  for (const name of LOOKS) {
    it(`has no axe violation in ${name}, light or dark`, async () => {
      const page = await visit(FULL_PAGE, STYLESHEET + theme(name));
      await define(page);
      await page.evaluate(axe.source);
      const found = await atEachWidth(page, () =>
        page.evaluate(async () => {
          const violations = [];
          for (const scheme of ['light', 'dark']) {
            document.documentElement.style.colorScheme = scheme;
            const options = scheme === 'dark' ? { runOnly: ['color-contrast'] } : {};
            violations.push(...(await window.axe.run(options)).violations);
          }
          return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
        }),
      );
      assert.deepEqual(Object.values(found).flat(), []);
    });

    it(`has text of 4.5:1 on each colour that carries it, in ${name}`, async () => {
      const grounds = ['surface', 'surface-container', 'surface-container-low', 'surface-container-highest'];
      const filled = ['primary', 'primary-container', 'secondary-container', 'tertiary-container', 'error'];
      const pairs = [
        ...['on-surface-variant', 'primary'].flatMap((text) => grounds.map((ground) => [text, ground])),
        ...filled.map((ground) => [`on-${ground}`, ground]),
        ['inverse-primary', 'inverse-surface'],
      ];
      const sample = ([text, ground]) =>
        `<p style="color: var(--md-sys-color-${text}); background: var(--md-sys-color-${ground})">${text} on ${ground}`;
      const inScheme = (scheme) => `<div style="color-scheme: ${scheme}">${pairs.map(sample).join('')}</div>`;
      const page = await visit(inScheme('light') + inScheme('dark'), theme(name), { height: 1400 });
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run({ runOnly: ['color-contrast'] }));
      assert.deepEqual(
        violations.flatMap(({ nodes }) => nodes.map(({ failureSummary }) => failureSummary)),
        [],
      );
      assert.equal(passes[0].nodes.length, pairs.length * 2);
    });

    it(`has targets of 48 px on a coarse pointer in ${name}, at the lowest density`, async () => {
      const page = await visit(FULL_PAGE.replace('collapsible', '$& density="-4"'), STYLESHEET + theme(name));
      await page.setViewport({ width: 400, height: 700, hasTouch: true, isMobile: false });
      await define(page);
      assert.ok(await page.evaluate(() => matchMedia('(pointer: coarse)').matches));
      const sizes = await atEachWidth(page, () =>
        page.$$eval('>>> button', (buttons) =>
          buttons
            .map((button) => button.getBoundingClientRect())
            .map(({ width, height }) => Math.min(width, height))
            .filter(Boolean),
        ),
      );
      for (const width of WIDTHS) {
        assert.ok(sizes[width].length > 5 && Math.min(...sizes[width]) >= 48, `at ${width}: ${sizes[width]}`);
      }
    });
  }

  for (const name of [...LOOKS, 'platform']) {
    it(`does not restyle the user's rows when the mode changes in ${name}`, async () => {
      const markup = SAMPLE_PAGE.replace(rows(40), rows(1000)).replace('id="app"', '$& design="fluent"');
      const page = await visit(markup, STYLESHEET + theme(name));
      await define(page);
      await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
      for (const mode of ['rail', 'drawer', 'bar']) {
        await page.$eval('#app', (app, value) => app.setAttribute('navigation', value), mode);
        await page.$eval('#list', (list) => list.append(document.createElement('div')));
        await rest(page);
      }
      const { traceEvents } = JSON.parse(new TextDecoder().decode(await page.tracing.stop()));
      const counts = traceEvents
        .filter((event) => event.name === 'UpdateLayoutTree')
        .map(({ args }) => args.elementCount ?? 0);
      assert.ok(counts.length > 0 && Math.max(...counts) < 1000, `${name}: ${counts}`);
    });
  }
});
