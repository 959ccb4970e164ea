import { expect } from '@open-wc/testing';
import { mouseMove, press } from '../harness/browser.js';
import { mount, painted, part, rect, settle, unmount } from '../harness/page.js';
import { destinations, ICON, navigation, rows, SAMPLE_PAGE, TOP_BAR } from '../harness/sample-page.js';
import { clickOn, expectRect, hasState, shell, styleOf } from '../harness/shell.js';

/** The bar's height, the top bar's height, and the widths of the rail, the extended rail and the drawer. */
const SIZES = {
  baseline: [80, 64, 80, 220, 360],
  expressive: [64, 64, 96, 220, 280],
  cupertino: [50, 44, 80, 240, 320],
  fluent: [56, 48, 48, 260, 320],
};

const THEME_OF = { material: 'baseline', cupertino: 'cupertino', fluent: 'fluent' };

const added = [];

function addStyles(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  added.push(style);
  return style;
}

const addTheme = async (name) => addStyles(await (await fetch(`/themes/${name}.css`)).text());

afterEach(() => {
  unmount();
  for (const style of added.splice(0)) style.remove();
});

async function sizesOf({ $, resize }) {
  await resize(400);
  const sizes = [rect($('#navigation')).height, rect($('#top')).height];
  for (const width of [700, 1000, 1300]) {
    await resize(width);
    sizes.push(rect($('#navigation')).width);
  }
  return sizes;
}

const middleOf = (element) => {
  const { x, y, width, height } = rect(element);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
};

describe('a provider', () => {
  it('matches its design as a state, whether that is its own, implied or inherited', async () => {
    const { $, element } = await mount(
      '<adaptive-provider platform="windows"><adaptive-layout></adaptive-layout></adaptive-provider>',
    );
    const designs = (provider) => Object.keys(THEME_OF).filter((design) => hasState(provider, design));
    expect([element, $('adaptive-layout')].map(designs)).to.eql([['fluent'], ['fluent']]);
    element.design = 'cupertino';
    await settle();
    expect([element, $('adaptive-layout')].map(designs)).to.eql([['cupertino'], ['cupertino']]);
  });
});

for (const [name, sizes] of Object.entries(SIZES)) {
  describe(`the ${name} theme`, () => {
    it('has its sizes, also beside a CSS reset', async () => {
      await addTheme(name);
      addStyles('*, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }');
      expect(await sizesOf(await shell())).to.eql(sizes);
    });

    it("gives way to the page's own properties and rules, also those that come before it", async () => {
      addStyles(`
        html { --adaptive-drawer-width: 200px; --adaptive-margin: 10px; --md-sys-color-on-surface: rgb(1, 2, 3) }
        ::part(indicator) { background: rgb(4, 5, 6) }`);
      await addTheme(name);
      const { $ } = await mount(SAMPLE_PAGE, { width: 1300 });
      expectRect($('#panes'), { x: 200, right: 1290 });
      expect(styleOf($('#list > div'), 'color')).to.equal('rgb(1, 2, 3)');
      expect(styleOf(part($('#inbox'), 'indicator'), 'background-color')).to.equal('rgb(4, 5, 6)');
    });
  });
}

describe('the baseline theme', () => {
  for (const scheme of ['light', 'dark']) {
    it(`gives the page the colours that the kit has without it, in ${scheme}`, async () => {
      addStyles(`:root { color-scheme: ${scheme} } #content { color: var(--md-sys-color-surface-container, red) }`);
      const { $ } = await shell();
      const unthemed = styleOf($('#navigation'), 'background-color');
      await addTheme('baseline');
      expect([styleOf($('#navigation'), 'background-color'), styleOf($('#content'), 'color')]).to.eql([
        unthemed,
        unthemed,
      ]);
    });
  }
});

describe('the cupertino theme', () => {
  it('centres the title, although there is a button on one side only', async () => {
    await addTheme('cupertino');
    const { $ } = await shell({ width: 400, attributes: 'collapsible' });
    expect(middleOf(part($('#top'), 'headline'))[0]).to.equal(200);
  });

  it('has panes meet at a line, and keeps other content off the edges', async () => {
    await addTheme('cupertino');
    const { $ } = await mount(SAMPLE_PAGE, { width: 1300 });
    expectRect($('#list'), { x: 320 });
    expectRect($('#detail'), { x: rect($('#list')).right + 1, right: 1300 });
    unmount();
    expectRect((await shell({ width: 1300 })).$('#content'), { x: 336, right: 1284 });
  });
});

describe("the fluent theme's compact pane", () => {
  beforeEach(() => addTheme('fluent'));
  beforeEach(() => mouseMove(690, 690));

  const LINK = `<nav-destination id="link">${ICON}<a href="#link">A link</a></nav-destination>`;
  const compactPane = (items, options) =>
    shell({ width: 700, primary: navigation(items), body: `<pane-container>${rows(30)}</pane-container>`, ...options });

  /** Whether a label is beside its icon, with nothing over it. */
  function showsLabel(destination) {
    const label = part(destination, 'label');
    const [x, y] = middleOf(label);
    const isBeside = Math.abs(y - middleOf(destination)[1]) <= 1 && Math.abs(x - middleOf(destination)[0]) > 24;
    return rect(label).width > 0 && isBeside && destination.contains(document.elementFromPoint(x, y));
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`shows a label on hover, also when it has scrolled, in ${dir}`, async () => {
      const { $, $$ } = await compactPane(destinations(12), { dir, height: 300 });
      $('#travel').scrollIntoView({ block: 'center' });
      expect($$('nav-destination').filter(showsLabel)).to.eql([]);
      await mouseMove(...middleOf($('#travel')));
      await painted();
      expect($$('nav-destination').filter(showsLabel)).to.eql([$('#travel')]);
    });
  }

  it('shows a label on focus, also that of a child link', async () => {
    const { $, $$ } = await compactPane(destinations(2) + LINK);
    const shown = () =>
      $$('nav-destination')
        .filter(showsLabel)
        .map(({ id }) => id);
    $('#inbox').focus();
    await press('ArrowDown');
    expect(shown()).to.eql(['sent']);
    await press('ArrowDown');
    expect(shown()).to.eql(['link']);
  });

  for (const [where, header, attributes] of [
    ['under a pinned header', '<b slot="header">M</b>', ''],
    ['over a page that scrolls', '', 'scrolling="page"'],
  ]) {
    it(`shows a label ${where}`, async () => {
      const { $ } = await compactPane(header + destinations(), { attributes });
      await mouseMove(...middleOf($('#sent')));
      await painted();
      expect(showsLabel($('#sent'))).to.equal(true);
    });
  }

  it('leaves the body to the pointer while a label shows', async () => {
    const { $ } = await compactPane(destinations());
    $('#inbox').focus();
    await press('ArrowDown');
    expect(document.elementFromPoint(200, 300).closest('pane-container')).to.equal($('pane-container'));
    expectRect($('#sent'), { x: 0, width: 48 });
  });

  it('follows a child link from a click on its icon', async () => {
    const { $ } = await compactPane(destinations(2) + LINK);
    let clicks = 0;
    $('#link a').addEventListener('click', (event) => {
      event.preventDefault();
      clicks++;
    });
    await mouseMove(...middleOf($('#link svg')));
    await painted();
    await clickOn($('#link svg'));
    expect(clicks).to.equal(1);
  });
});

describe('the platform theme', () => {
  const app = (id, attributes = '', body = '') =>
    `<adaptive-scaffold id="${id}" navigation="rail" ${attributes}>${TOP_BAR}${navigation()}${body}</adaptive-scaffold>`;

  /** What tells the looks apart: a size, a token, and a rule each for a destination and for the scaffold. */
  const lookOf = (scaffold) => [
    rect(scaffold.querySelector('adaptive-navigation')).width,
    styleOf(part(scaffold.querySelector('top-app-bar'), 'headline'), 'font-weight'),
    styleOf(part(scaffold.querySelector('nav-destination'), 'target'), 'min-height'),
    styleOf(part(scaffold, 'bodies'), 'box-shadow'),
  ];

  /** The look of each design's own theme. */
  const looks = {};
  before(async () => {
    for (const [design, name] of Object.entries(THEME_OF)) {
      const theme = await addTheme(name);
      looks[design] = lookOf((await mount(app('app'))).element);
      unmount();
      theme.remove();
    }
  });
  beforeEach(() => addTheme('platform'));

  it('is the theme of the design, and follows a change of that', async () => {
    const { element } = await mount(app('app'));
    for (const design of ['cupertino', 'fluent', 'material', 'cupertino']) {
      element.design = design;
      await settle();
      expect(lookOf(element), design).to.eql(looks[design]);
    }
  });

  it("reaches the whole page, and gives way to the page's own properties", async () => {
    addStyles(':root { --adaptive-rail-width: 100px }');
    const { $ } = await mount(`<adaptive-provider platform="windows">${app('app')}</adaptive-provider>`);
    expectRect($('#navigation'), { width: 100 });
    expect(styleOf(document.body, 'font-family')).to.include('Segoe UI');
  });

  it('gives each of several providers its own design, side by side or nested', async () => {
    const inner = app('material', 'design="material"', app('again', 'design="cupertino"'));
    const { $ } = await mount(app('fluent', 'design="fluent"') + app('cupertino', 'design="cupertino"', inner));
    for (const design of Object.keys(THEME_OF)) expect(lookOf($(`#${design}`)), design).to.eql(looks[design]);
    expect(lookOf($('#again'))).to.eql(looks.cupertino);
  });
});
