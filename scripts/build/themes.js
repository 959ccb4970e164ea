// Joins the files in src/styles/themes/ into one stylesheet for each theme, and derives `platform` from three of them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Features, transform } from 'lightningcss';

/**
 * The files of each theme. `tokens` set properties on `:root`, and `look` styles the elements. Both go in a cascade
 * layer, so that any rule of the page wins. `children` and `firstPaint` cannot, since they must outweigh the kit's own
 * rules in the page.
 */
const THEMES = {
  baseline: { tokens: ['baseline/tokens'], look: [], children: [], firstPaint: [] },
  expressive: {
    tokens: ['baseline/tokens', 'expressive/tokens'],
    look: ['expressive/look'],
    children: [],
    firstPaint: ['shared/first-paint', 'expressive/first-paint'],
  },
  cupertino: {
    tokens: ['shared/flat-tokens', 'cupertino/tokens'],
    look: ['shared/flat', 'cupertino/look'],
    children: ['cupertino/children'],
    firstPaint: ['shared/first-paint', 'shared/flat-first-paint', 'cupertino/first-paint'],
  },
  fluent: {
    tokens: ['shared/flat-tokens', 'fluent/tokens'],
    look: ['shared/flat', 'fluent/look'],
    children: ['fluent/children'],
    firstPaint: ['shared/first-paint', 'shared/flat-first-paint', 'fluent/first-paint'],
  },
};

/** The theme for each design, and the platforms that imply it. */
const DESIGNS = {
  material: { theme: THEMES.baseline, platforms: ['android', 'fuchsia', 'linux', 'web'] },
  cupertino: { theme: THEMES.cupertino, platforms: ['ios', 'macos'] },
  fluent: { theme: THEMES.fluent, platforms: ['windows'] },
};

export const THEME_NAMES = [...Object.keys(THEMES), 'platform'];

const FOLDER = fileURLToPath(new URL('../../src/styles/themes/', import.meta.url));

const read = (files) => files.map((file) => readFileSync(`${FOLDER}${file}.css`, 'utf8')).join('\n');
const block = (prelude, rules) => `${prelude} {\n${rules.trim().replace(/^(?=.)/gm, '  ')}\n}\n`;
const inLayer = (...rules) => block('@layer adaptive-scaffold', [read(['shared/page']), ...rules].join('\n'));

const PROVIDERS = ':is(adaptive-scaffold, adaptive-layout, adaptive-provider)';

/** Until providers are defined, only their attributes can tell their design. */
function earlyProvidersOf(design) {
  const platforms = DESIGNS[design].platforms.map((platform) => `[platform='${platform}']`).join(', ');
  return `${PROVIDERS}:not(:defined):is([design='${design}'], :not([design]):is(${platforms}))`;
}

const providersOf = (design) => `:is(${PROVIDERS}:state(${design}), ${earlyProvidersOf(design)})`;

const providersOtherThan = (design, select = providersOf) =>
  Object.keys(DESIGNS)
    .filter((other) => other !== design)
    .map(select)
    .join(', ');

const tagsIn = (selector) =>
  selector.flatMap(({ type, name, selectors }) => (type === 'type' ? name : (selectors?.flatMap(tagsIn) ?? [])));

/** All that some rules style. With `*` under a state, Chromium would restyle the page for each change of mode. */
function styledBy(code) {
  const names = new Set(['[slot]']);
  transform({ code, visitor: { Selector: (selector) => tagsIn(selector).forEach((tag) => names.add(tag)) } });
  return `:is(${[...names].join(', ')})`;
}

const BY_STATE = { providers: providersOf, descendants: styledBy };
const BY_ATTRIBUTE = { providers: earlyProvidersOf, descendants: () => '*' };

/**
 * Keeps rules to the elements whose nearest provider has a design, through three changes of design down the tree.
 * `@scope` would say this better, but in Firefox and WebKit `::part()` does not work inside it.
 */
function scoped(design, rules, { providers, descendants }) {
  const flat = transform({ code: Buffer.from(rules), include: Features.Nesting, exclude: Features.LightDark }).code;
  const own = providers(design);
  const other = `:is(${providersOtherThan(design, providers)})`;
  const within = (...path) => `${path.join(' ')}, ${path.join(' ')} ${descendants(flat)}`;
  const guard = `:where(:is(${within(own)}):not(${within(own, other)}), ${within(own, other, own)})`;
  return block(guard, transform({ code: flat, visitor: { Selector: withNestingSelector } }).code.toString());
}

/** Adds `&` to the element that a selector styles. */
function withNestingSelector(selector) {
  const pseudoElement = selector.findIndex(({ type }) => type === 'pseudo-element');
  return selector.toSpliced(pseudoElement === -1 ? selector.length : pseudoElement, 0, { type: 'nesting' });
}

/**
 * The tokens of a design go on the root while the page has no other, so that the page's own there still win. A provider
 * that does not inherit its design's tokens sets them itself, and takes back those that only the other designs have.
 */
function tokensOf(design, allProperties) {
  const tokens = read(DESIGNS[design].theme.tokens);
  const providers = providersOf(design);
  const root = design === 'material' ? ':root' : `:root:has(${providers}):not(:has(${providersOtherThan(design)}))`;
  const foreign = allProperties.filter((name) => !tokens.includes(`${name}:`) && !SPACING.includes(name));
  const own = [...foreign.map((name) => `${name}: initial;`), 'font-family: var(--md-ref-typeface-plain);'];
  const onProviders = `${block(':root', own.join('\n'))}${tokens}`.replaceAll(':root', providers);
  return tokens.replaceAll(':root', root) + block(`@container not style(--theme-design: ${design})`, onProviders);
}

/** A provider has its own values for these, which `initial` would take away. */
const SPACING = ['--adaptive-margin', '--adaptive-padding', '--adaptive-gap'];

function platformTheme() {
  const designs = Object.entries(DESIGNS);
  const allTokens = read(designs.flatMap(([, { theme }]) => theme.tokens));
  const allProperties = [...new Set(allTokens.match(/--[\w-]+(?=:)/g))];
  const scopedRules = (kind, scope) =>
    designs.flatMap(([design, { theme }]) => (theme[kind].length > 0 ? scoped(design, read(theme[kind]), scope) : []));
  const tokens = designs.map(([design]) => tokensOf(design, allProperties));
  return [
    inLayer(...tokens, ...scopedRules('look', BY_STATE)),
    ...scopedRules('children', BY_STATE),
    ...scopedRules('firstPaint', BY_ATTRIBUTE),
  ].join('\n');
}

/** The stylesheet of a theme. It is not minified, since people will start their own from it. */
export function themeStyles(name) {
  if (name === 'platform') return platformTheme();
  const { tokens, look, children, firstPaint } = THEMES[name];
  return `${inLayer(read(tokens), read(look))}\n${read([...children, ...firstPaint])}`;
}

/** The files that the themes are made from. */
export function themeFiles() {
  const names = readdirSync(FOLDER, { recursive: true });
  return names.filter((name) => name.endsWith('.css')).map((name) => FOLDER + name);
}

export function writeThemes() {
  mkdirSync('dist/themes', { recursive: true });
  for (const name of THEME_NAMES) {
    writeFileSync(`dist/themes/${name}.css`, themeStyles(name));
    // TypeScript refuses to import a file that has no declarations, even for its effect.
    writeFileSync(`dist/themes/${name}.css.d.ts`, 'export {};\n');
  }
}
