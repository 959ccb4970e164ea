import { expect } from '@open-wc/testing';
import { observeScreen } from '../../src/index.ts';
import { frame, isVisible, mount, painted, rect, settle, unmount } from '../harness/page.js';
import { pane } from '../harness/pane-pages.js';
import { navigation } from '../harness/sample-page.js';
import { errorsOf, shell } from '../harness/shell.js';
import { resetEmulation, setViewport } from '../harness/browser.js';
import { change } from '../harness/user.js';

const stops = [];

afterEach(async () => {
  for (const stop of stops.splice(0)) stop();
  unmount();
  document.documentElement.style.writingMode = '';
  await resetEmulation();
});

function screensOf(element) {
  const screens = [];
  stops.push(observeScreen(element, (screen) => screens.push(screen)));
  return screens;
}

describe('a page with vertical text', () => {
  const sizeOf = ({ width, height, sizeClass }) => ({ width, height, sizeClass });

  for (const writingMode of ['vertical-rl', 'vertical-lr']) {
    for (const tag of ['adaptive-scaffold', 'adaptive-layout', 'adaptive-provider']) {
      it(`has its width taken for the width by ${tag} (${writingMode})`, async () => {
        document.documentElement.style.writingMode = writingMode;
        const { element, resize } = await mount(`<${tag} measure="self" style="width:100%;height:100%"></${tag}>`, {
          width: 1000,
          height: 500,
        });
        expect(sizeOf(element.screen)).to.eql({ width: 1000, height: 500, sizeClass: 'expanded' });
        await resize(400, 850);
        expect(sizeOf(element.screen)).to.eql({ width: 400, height: 850, sizeClass: 'compact' });
      });
    }
  }

  it("has the window's width taken for the width", async () => {
    document.documentElement.style.writingMode = 'vertical-rl';
    const { element } = await mount('<output></output>');
    const screens = screensOf(element);
    await settle();
    expect(sizeOf(screens.at(-1))).to.eql({ width: 1800, height: 900, sizeClass: 'extra-large' });
  });

  it('has its width taken for the width by a slot layout that measures itself', async () => {
    document.documentElement.style.writingMode = 'vertical-rl';
    const { element } = await mount(
      '<slot-layout measure="self" style="width:100%;height:100%"><p slot="compact">A</p><p slot="expanded">B</p></slot-layout>',
      { width: 1000, height: 500 },
    );
    expect(element.active).to.equal('expanded');
  });

  it('has as many panes as its width has room for', async () => {
    document.documentElement.style.writingMode = 'vertical-rl';
    const { element } = await mount(
      `<list-detail-layout panes="2" style="width:100%;height:100%">${pane('list')}${pane('detail')}</list-detail-layout>`,
      { width: 1000, height: 400 },
    );
    expect(element.visiblePanes).to.eql(['list', 'detail']);
  });
});

describe('observeScreen on an element that is attached later', () => {
  const ELEMENTS = {
    'an inline element': '<output>0</output>',
    'an empty block': '<div></div>',
    'a hidden element': '<div hidden></div>',
    'an element with no box': '<div style="display:contents"></div>',
  };
  const create = (markup) => {
    const element = document.createRange().createContextualFragment(markup).firstChild;
    element.remove();
    return element;
  };
  const provider = () => mount('<adaptive-provider measure="self"><div></div></adaptive-provider>', { width: 400 });

  for (const [name, markup] of Object.entries(ELEMENTS)) {
    it(`hears of the provider that ${name} is put in, and of its changes`, async () => {
      const { $, resize } = await provider();
      const element = create(markup);
      const screens = screensOf(element);
      await settle();
      await change(() => $('adaptive-provider > div').append(element));
      expect(screens.at(-1)?.sizeClass).to.equal('compact');
      await resize(700);
      expect(screens.at(-1).sizeClass).to.equal('medium');
    });
  }

  it('hears of the provider around the shadow root that it is put in', async () => {
    const { $ } = await provider();
    const root = $('adaptive-provider > div').attachShadow({ mode: 'open' });
    const element = create('<output>0</output>');
    const screens = screensOf(element);
    await settle();
    await change(() => root.append(element));
    expect(screens.at(-1)?.sizeClass).to.equal('compact');
  });

  it('hears nothing once it is stopped', async () => {
    const { element: parent } = await provider();
    const element = create('<output>0</output>');
    const screens = screensOf(element);
    stops.pop()();
    const heard = screens.length;
    await change(() => parent.append(element));
    expect(screens.length).to.equal(heard);
  });
});

describe('a listener that changes the layout during a resize', () => {
  const app = () =>
    shell({
      width: 1000,
      body: `<list-detail-layout id="panes" resizable>
        ${pane('list')}
        <pane-container slot="detail" id="detail"><feed-layout><p>Pear</p></feed-layout></pane-container>
        <p slot="placeholder">Choose a fruit.</p>
      </list-detail-layout>`,
      extra: '<side-sheet slot="secondary-navigation" id="sheet" headline="Filters"></side-sheet>',
    });

  /** Each takes the page, and whether it is now narrow. */
  const REACTIONS = {
    'hides a pane': ({ $ }, narrow) => ($('#detail').hidden = narrow),
    'opens a sheet': ({ $ }, narrow) => ($('#sheet').open = !narrow),
    'hides the navigation': ({ navigation }, narrow) => (navigation.hidden = !narrow),
    'pads the body': ({ $ }, narrow) => ($('#panes').style.marginInline = narrow ? '0' : '20px'),
    'resizes the box around the shell': ({ box }, narrow) => (box.style.height = narrow ? '600px' : '650px'),
  };

  for (const [type, target] of [
    ['pane-change', '#panes'],
    ['screen-change', 'adaptive-scaffold'],
    ['navigation-change', 'adaptive-scaffold'],
  ]) {
    for (const [reaction, react] of Object.entries(REACTIONS)) {
      it(`raises no error when it ${reaction} on ${type}`, async () => {
        const page = await app();
        let calls = 0;
        page.$(target).addEventListener(type, () => {
          calls++;
          react(page, page.scaffold.sizeClass === 'compact');
        });
        const errors = await errorsOf(async () => {
          for (const width of [400, 1000]) await page.resize(width);
        });
        expect([errors, calls >= 2]).to.eql([[], true]);
      });
    }
  }

  it("raises no error in the manual's list-detail sample", async () => {
    const { $, resize } = await app();
    const render = () => ($('#detail').hidden = !$('#panes').currentKey);
    $('#panes').addEventListener('pane-change', render);
    await change(render);
    const errors = await errorsOf(async () => {
      for (const width of [400, 1300, 850]) await resize(width);
      await change(() => $('#panes').navigateTo('detail', 'Pear'));
      for (const width of [400, 1300, 850]) await resize(width);
    });
    expect([errors, isVisible($('#detail'))]).to.eql([[], true]);
  });

  it('raises no error when it is an observeScreen callback that hides a pane', async () => {
    const { $, resize } = await app();
    stops.push(observeScreen($('#panes'), ({ sizeClass }) => ($('#detail').hidden = sizeClass === 'compact')));
    const errors = await errorsOf(async () => {
      for (const width of [400, 1000]) await resize(width);
    });
    expect(errors).to.eql([]);
  });
});

describe("a window's resize listener that measures its box in the next frame", () => {
  const MAP = '<div id="map" style="height:100%"></div>';
  const BODIES = {
    'the body': MAP,
    'a pane': `<list-detail-layout>${pane('list', MAP)}${pane('detail')}</list-detail-layout>`,
    'a body beside a sheet': `${MAP}<side-sheet slot="secondary-navigation" open mode="standard" width="100"></side-sheet>`,
  };

  for (const [place, body] of Object.entries(BODIES)) {
    it(`reads the final size in ${place}`, async () => {
      const { $, box } = await mount(`<adaptive-scaffold>${navigation()}${body}</adaptive-scaffold>`);
      await change(() => (box.style.cssText = 'position:fixed;inset:0'));
      const size = () => [rect($('#map')).width, rect($('#map')).height].map(Math.round);
      let measured;
      const measure = async () => {
        await frame();
        measured = size();
      };
      addEventListener('resize', measure);
      stops.push(() => removeEventListener('resize', measure));

      for (const width of [1000, 500, 700]) {
        await setViewport({ width, height: 700 });
        await painted();
        await settle();
        expect(measured, `at ${width} px`).to.eql(size());
      }
    });
  }
});
