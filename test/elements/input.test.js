import { expect } from '@open-wc/testing';
import { mailApp, TAGS } from '../harness/mail-app.js';
import { deepAll, isVisible, mount, painted, part, rect, unmount, warningsOf } from '../harness/page.js';
import { assign, change, modalCount } from '../harness/user.js';

const INJECTIONS = ['1px;--injected:1', '1}*{--injected:1}:host{--injected:1'];
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/*
 * A kind of value: `initial` is the default, `typed` maps ways of writing to what they mean, `bad` cannot be read, and
 * `allowed` is in the warning. `see` reads the effect where the property keeps the text as written.
 */
const keyword = (initial, word, meaning = word) => ({
  initial,
  typed: { [word]: meaning, [`  ${word.toUpperCase()} `]: meaning, [camel(word)]: meaning },
  bad: ['sideways', 'constructor', ...INJECTIONS],
  allowed: word,
});
const flag = {
  initial: false,
  typed: { '': true, false: false, true: true, ' FALSE ': false, True: true },
  bad: ['perhaps'],
  allowed: 'false',
};
const length = (initial) => ({
  initial,
  typed: { 600: 600, '600px': 600, '37.5rem': 600, ' 600PX ': 600 },
  bad: ['wide', '-5', '50%', 'NaN', '1e999', ...INJECTIONS],
  allowed: 'rem',
});
const share = (initial) => ({
  initial,
  typed: { 0.25: 0.25, '0,25': 0.25, '25%': 0.25, '1/4': 0.25, ' .25 ': 0.25 },
  bad: ['half', '1.5', '-0.2', '1/0', ...INJECTIONS],
  allowed: '1/3',
});
const shares = {
  initial: undefined,
  typed: { '0.25, 0.5': [0.25, 0.5], '25%; 1/2;': [0.25, 0.5], '0,25\n0,5': [0.25, 0.5] },
  object: [
    [0.25, '50%'],
    [0.25, 0.5],
  ],
  bad: ['half', '2'],
  badRules: ['0.5, wide', '0.5;'.repeat(65), ...INJECTIONS],
  allowed: '1/3',
};
const duration = {
  initial: undefined,
  typed: { 250: 250, '250ms': 250, '0.25s': 250 },
  bad: ['slow', '-1', ...INJECTIONS],
  allowed: 'ms',
};
const count = (initial, number) => ({
  initial,
  typed: { [number]: number, [` ${number} `]: number },
  bad: ['many', '1.5', '-9', ...INJECTIONS],
  allowed: 'whole number',
});
const text = (initial) => ({
  initial,
  typed: { Grüße: 'Grüße', 'a, b=c; d': 'a, b=c; d', [INJECTIONS[1]]: INJECTIONS[1] },
  bad: [],
});

/** The same kind as an adaptive value, in a box that is `expanded`. */
function adaptive(kind, see) {
  const [[word, meaning]] = Object.entries(kind.typed);
  const lists = [`expanded=${word}`, `compact=${word}; Medium.. = ${word};`, `extraLarge=${word}\n840px..=${word},`];
  return {
    ...kind,
    see,
    typed: {
      ...kind.typed,
      ...Object.fromEntries(lists.map((list) => [list, meaning])),
      [`compact=${word}`]: kind.initial,
    },
    object: [{ 'medium..': word }, meaning],
    // An injection with a semicolon is two rules here, of which the warning names one.
    bad: kind.bad.filter((value) => !value.includes(';')),
    badRules: [`huge=${word}`, `compact=askew, expanded=${word}`, `${word},`.repeat(65), INJECTIONS[0]],
  };
}

const child = (element, i) => rect(element.children[i]);
const firstShare = (element) =>
  +(child(element, 0).width / (child(element, 0).width + child(element, 1).width)).toFixed(2);
const direction = (element) => (child(element, 1).y > child(element, 0).y ? 'vertical' : 'horizontal');
const stateAmong =
  (...states) =>
  (element) =>
    states.find((state) => element.matches(`:state(${state})`));

const provider = (measure) => ({
  measure: keyword(measure, 'viewport'),
  breakpoints: {
    initial: 'expanded',
    typed: { 'large=900': 'large', 'Large = 56.25rem;': 'large', 'large=900px\nextraLarge=950,': 'extra-large' },
    object: [{ large: 900 }, 'large'],
    bad: [],
    badRules: ['large=500', 'large=wide', 'huge=900', 'large', ...INJECTIONS],
    see: (element) => element.sizeClass,
  },
  platform: keyword(undefined, 'ios'),
  design: keyword(undefined, 'cupertino'),
  density: adaptive(count(0, -2), (element) => element.screen.density),
  'transition-duration': duration,
});
const regions = {
  ...provider('self'),
  'body-ratio': adaptive(share(0.5), firstShare),
  'body-orientation': adaptive(keyword('horizontal', 'vertical'), direction),
};
const surface = {
  surface: keyword('surface', 'surface-container-high'),
  padding: length(0),
  width: length(),
  height: length(),
  'top-radius': length(12),
  'bottom-radius': length(12),
};
const panes = {
  resizable: flag,
  split: share(),
  'split-anchors': { ...shares, typed: { ...shares.typed, '0, 0.5, 1': [0, 0.5, 1], '0,0.5,1': [0, 0.5, 1] } },
  'browser-history': flag,
  'resize-label': text('Resize panes'),
  'min-pane-width': length(),
  'max-pane-width': length(),
  persist: text(),
  'swipe-back': flag,
};
/** It is seen through a side pane, which takes at most half the room. */
const paneWidth = (initial, index) =>
  adaptive(
    { ...length(initial), typed: { 320: 320, '320px': 320, '20rem': 320, ' 320PX ': 320 } },
    (element) => child(element, index).width,
  );
const threePanes = (start, other, fallback) => ({
  ...panes,
  'pane-width': paneWidth(360, start === 'list' ? 0 : 1),
  'active-pane': { ...keyword(start, other), staysPut: true },
  panes: adaptive(
    count(2, 1),
    (element) => new Set([...element.children].filter(isVisible).map((each) => rect(each).x)).size,
  ),
  fallback,
  'sheet-label': text('More'),
  'close-label': text('Close'),
});
const route = (initial, see, markup) => ({ ...keyword(initial, 'my-photo'), see, markup });

const ROUTES = '<p slot="home">A</p><p slot="album">B</p><p slot="my-photo">C</p>';
const BODIES = '<div slot="body">A</div><div slot="secondary-body">B</div>';
const DESTINATION = '<nav-destination>Inbox</nav-destination>';

/** For each element: its children, and the kind of each attribute. `markup` is an attribute that a row needs beside its own. */
const ELEMENTS = {
  'adaptive-provider': ['', provider('inherit')],
  'adaptive-layout': [BODIES, regions],
  'adaptive-scaffold': [
    `${BODIES}<adaptive-navigation slot="primary-navigation">${DESTINATION}</adaptive-navigation>`,
    {
      ...regions,
      navigation: adaptive(keyword('extended-rail', 'drawer'), (element) => element.navigationMode),
      collapsible: flag,
      collapsed: flag,
      'drawer-open': { ...flag, markup: 'navigation="modal"' },
      scrolling: keyword('panes', 'page'),
      'restore-scroll': flag,
      persist: text(),
      'browser-history': flag,
      'swipe-open': flag,
      'menu-label': text('Menu'),
      'fab-label': text('Main action'),
      'skip-label': text('Skip to content'),
    },
  ],
  'slot-layout': [
    '<p>A</p>',
    {
      measure: keyword('inherit', 'self'),
      enter: keyword('none', 'slide-start'),
      exit: keyword('none', 'slide-end'),
      'transition-duration': duration,
      easing: {
        initial: 'cubic-bezier(.2,0,0,1)',
        typed: { linear: 'linear', ' ease-out ': 'ease-out' },
        bad: ['bouncy', ...INJECTIONS],
        allowed: 'easing',
      },
    },
  ],
  'adaptive-navigation': [
    DESTINATION,
    {
      mode: adaptive(keyword('extended-rail', 'rail'), stateAmong('rail', 'extended-rail')),
      alignment: keyword('start', 'center'),
      stagger: flag,
      value: text(),
      'navigation-label': text('Main'),
      overflow: keyword('modal', 'more'),
      'more-label': text('More'),
      'hide-on-scroll': flag,
    },
  ],
  'nav-destination': [
    'Inbox',
    {
      value: text('Inbox'),
      href: text(),
      badge: text(),
      'badge-label': text(),
      disabled: flag,
      target: text(),
      rel: text(),
      download: text(),
    },
  ],
  'nav-group': [DESTINATION, { label: text(''), open: flag }],
  'top-app-bar': [
    '',
    {
      headline: text(''),
      'back-label': text('Back'),
      size: adaptive(keyword('small', 'large'), stateAmong('small', 'medium', 'large')),
      subtitle: text(''),
      centered: flag,
      'hide-on-scroll': flag,
      'more-label': text('More'),
    },
  ],
  'pane-container': ['A', surface],
  'side-sheet': [
    'A',
    {
      ...surface,
      open: flag,
      headline: text(''),
      side: {
        ...adaptive(keyword('end', 'start'), (element) => (rect(part(element, 'surface')).x ? 'end' : 'start')),
        markup: 'open mode="modal"',
      },
      mode: { ...adaptive(keyword('standard', 'modal'), () => (modalCount() ? 'modal' : 'standard')), markup: 'open' },
      detached: flag,
      detents: shares,
      detent: share(),
      'handle-label': text('Resize sheet'),
      'browser-history': flag,
      'close-label': text('Close'),
    },
  ],
  'list-detail-layout': [
    '<p slot="list">A</p><p slot="detail">B</p><p slot="extra">C</p>',
    threePanes(
      'list',
      'detail',
      adaptive(keyword(false, 'reflow', true), (element) => element.visiblePanes.includes('extra')),
    ),
  ],
  'supporting-pane-layout': [
    '<p slot="main">A</p><p slot="supporting">B</p>',
    {
      ...threePanes('main', 'supporting'),
      fallback: {
        ...adaptive(keyword(true, 'hide', false), (element) => element.visiblePanes.includes('supporting')),
        markup: 'panes="1"',
      },
    },
  ],
  'two-pane-layout': [
    ROUTES,
    {
      ...panes,
      'pane-width': paneWidth(488, 0),
      'pane-mode': adaptive(keyword('horizontal', 'vertical'), direction),
      'single-start': route('home', (element) => element.currentRoute, 'pane-mode="single"'),
      'first-start': route('home', (element) => element.firstRoute),
      'second-start': route('album', (element) => element.secondRoute),
    },
  ],
  'feed-layout': [
    '<div>A</div>'.repeat(6),
    {
      columns: adaptive(count(3, 5), (element) => new Set([...element.children].map((each) => rect(each).x)).size),
      'min-column-width': length(240),
      gap: {
        ...adaptive(length(24), (element) => Math.round(child(element, 1).x - child(element, 0).right)),
        markup: 'columns="2"',
      },
      stagger: flag,
    },
  ],
};

describe('input as people type it', () => {
  afterEach(unmount);

  it('is tried for every attribute of every element', () => {
    expect(Object.keys(ELEMENTS)).to.have.members(TAGS);
    for (const [tag, [, attributes]] of Object.entries(ELEMENTS)) {
      expect(Object.keys(attributes), tag).to.have.members(customElements.get(tag).observedAttributes);
    }
  });

  for (const [tag, [children, attributes]] of Object.entries(ELEMENTS)) {
    for (const [attribute, kind] of Object.entries(attributes)) {
      it(`<${tag} ${attribute}> takes every spelling, refuses the rest with one warning, and has a default`, async () => {
        const markup = `<adaptive-provider measure="self" transition-duration="0" style="height:100%"><${tag} ${kind.markup ?? ''}>${children}</${tag}></adaptive-provider>`;
        const { element: root } = await mount(markup);
        const element = root.firstElementChild;
        const property = camel(attribute);
        const see = () => (kind.see ? kind.see(element) : element[property]);
        const [[good]] = Object.entries(kind.typed);
        const write = (value) => element.setAttribute(attribute, value);
        const set = (value) => (element[property] = value);
        // Only an effect on the layout needs a frame; the rest is there when the update is.
        const tried = async (action) => {
          const warnings = [];
          const { warn } = console;
          console.warn = (message) => warnings.push(message);
          try {
            action();
            await (kind.see ? painted() : element.updateComplete);
          } finally {
            console.warn = warn;
          }
          return warnings;
        };
        const accepted = async (action, meaning, label) =>
          expect([await tried(action), see()], label).to.eql([[], meaning]);
        const refused = async (value) => {
          await tried(() => write(kind.staysPut ? kind.initial : good));
          const warnings = await tried(() => write(value));
          const label = value.slice(0, 40);
          expect([warnings.length, see()], label).to.eql([1, kind.initial]);
          expect(warnings[0]).to.include(tag).and.have.length.below(400);
          expect(
            deepAll(element)
              .concat(element)
              .filter((each) => getComputedStyle(each).getPropertyValue('--injected')),
            label,
          ).to.have.length(0);
          return warnings[0];
        };

        expect(see(), 'the default').to.eql(kind.initial);
        for (const [i, [typed, meaning]] of Object.entries(kind.typed).entries()) {
          await accepted(() => write(typed), meaning, `attribute "${typed}"`);
          if (i < 2) await accepted(() => element.removeAttribute(attribute), kind.initial, 'no attribute');
        }
        for (const [i, [typed, meaning]] of Object.entries(kind.typed).slice(0, 2).entries()) {
          await accepted(() => set(typed), meaning, `property "${typed}"`);
          await accepted(() => set(i ? null : undefined), kind.initial, 'null');
        }
        if (kind.object) await accepted(() => set(kind.object[0]), kind.object[1], 'an object');

        for (const value of kind.bad) {
          expect(await refused(value))
            .to.include(value)
            .and.include(kind.allowed);
        }
        for (const value of kind.badRules ?? []) await refused(value);
        expect(await refused('9'.repeat(2 ** 20))).to.match(/4,?096/);
        for (const odd of [NaN, {}, [[]], () => {}, Object.create(null), 10n]) await tried(() => set(odd));
        await accepted(() => set(null), kind.initial, 'null after odd values');
      });
    }
  }

  it('shows markup in headlines, badges and labels as text', async () => {
    const markup = '<b id=injected>x</b>';
    const { $, box } = await mount(mailApp({ attributes: 'navigation="modal" drawer-open' }));
    await change(() => {
      for (const element of deepAll(box, TAGS.join()).filter((each) => box.contains(each))) {
        for (const name of element.constructor.observedAttributes) {
          if (/headline|badge|label/.test(name)) element.setAttribute(name, markup);
        }
      }
    });
    expect(deepAll(box, '#injected')).to.have.length(0);
    for (const [host, name] of [
      ['#bar', 'headline'],
      ['#sheet', 'headline'],
      ['#inbox', 'badge'],
    ]) {
      expect(part($(host), name).textContent).to.include(markup);
    }
  });

  it('takes a value of 4,096 characters and 64 rules', async () => {
    const { element } = await mount('<adaptive-scaffold></adaptive-scaffold>');
    const warnings = await warningsOf(() => assign(element, { menuLabel: 'm'.repeat(4096), density: '1,'.repeat(64) }));
    expect([warnings, element.menuLabel.length, element.screen.density]).to.eql([[], 4096, 1]);
  });

  it('warns once of a bad value, however often the layout changes', async () => {
    const warnings = await warningsOf(async () => {
      const { resize } = await mount(mailApp({ attributes: 'navigation="sideways"' }));
      for (const width of [400, 700, 1300]) await resize(width);
    });
    expect(warnings).to.have.length(1);
  });

  // To a two-pane layout any name is a route.
  for (const tag of TAGS.filter((each) => each !== 'two-pane-layout')) {
    it(`warns once of an unknown slot in <${tag}>, and leaves the child out`, async () => {
      let page;
      const warnings = await warningsOf(
        async () => (page = await mount(`<${tag}><p slot="sidebar">Lost</p></${tag}>`)),
      );
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(tag).and.include('sidebar');
      expect(isVisible(page.$('p'))).to.be.false;
    });
  }

  it('tells a subclass which of its own reactive properties changed', async () => {
    const changes = [];
    class CountingPane extends customElements.get('pane-container') {
      static properties = { count: {} };
      updated(changed) {
        changes.push(...changed);
      }
    }
    customElements.define('counting-pane', CountingPane);
    const { element } = await mount('<counting-pane></counting-pane>');
    for (const count of [1, 1, 2]) await change(() => (element.count = count));
    expect(changes).to.eql([
      ['count', undefined],
      ['count', 1],
    ]);
  });

  it('keeps properties that were set before the element was upgraded', async () => {
    const { box } = await mount('');
    const template = Object.assign(document.createElement('template'), { innerHTML: mailApp() });
    const $ = (selector) => template.content.querySelector(selector);
    const given = [
      [$('#app'), 'navigation', 'rail'],
      [$('#navigation'), 'value', 'sent'],
      [$('#panes'), 'activePane', 'extra'],
      [$('#sheet'), 'open', true],
    ];
    for (const [element, property, value] of given) element[property] = value;
    await change(() => box.append(template.content));
    const [app, , layout, sheet] = given.map(([element]) => element);
    expect([
      app.navigationMode,
      box.querySelector('#sent').selected,
      layout.activePane,
      isVisible(part(sheet, 'surface')),
    ]).to.eql(['rail', true, 'extra', true]);
  });
});
