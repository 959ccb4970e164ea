import { expect } from '@open-wc/testing';
import { resetEmulation, setViewport } from '../harness/browser.js';
import { mount, painted, rect, record, settle, unmount, warningsOf } from '../harness/page.js';

afterEach(unmount);
afterEach(resetEmulation);

describe('measure', () => {
  const nested = (attributes, tag = 'adaptive-provider') =>
    mount(
      `<adaptive-layout><div style="width:300px"><${tag} id="inner" ${attributes}><p>Hello</p></${tag}></div></adaptive-layout>`,
    );

  it('is inherit for a provider, and self for a layout and a scaffold', async () => {
    for (const [tag, measure, sizeClass] of [
      ['adaptive-provider', 'inherit', 'expanded'],
      ['adaptive-layout', 'self', 'compact'],
      ['adaptive-scaffold', 'self', 'compact'],
    ]) {
      const inner = (await nested('', tag)).$('#inner');
      expect([inner.measure, inner.sizeClass]).to.eql([measure, sizeClass]);
    }
  });

  it('can be changed while the page runs', async () => {
    const inner = (await nested('')).$('#inner');
    for (const [measure, sizeClass] of [
      ['self', 'compact'],
      ['viewport', 'extra-large'],
      ['self', 'compact'],
      [null, 'expanded'],
    ]) {
      inner.measure = measure;
      await painted();
      expect(inner.sizeClass, measure).to.equal(sizeClass);
    }
  });

  it('follows the box above when it is inherit', async () => {
    const { $, size } = await nested('measure="inherit"', 'adaptive-layout');
    size(700);
    await painted();
    expect($('#inner').sizeClass).to.equal('medium');
  });

  it('follows the window when it is viewport, or when nothing is above', async () => {
    const { $$ } = await mount(
      '<adaptive-provider></adaptive-provider><adaptive-layout measure="viewport"></adaptive-layout>',
      { width: 300 },
    );
    await setViewport({ width: 700 });
    expect($$('*').map((each) => each.sizeClass)).to.eql(['medium', 'medium']);
  });

  it('leaves a provider that inherits out of its parent’s layout', async () => {
    const { $ } = await mount(
      '<div style="display:flex"><adaptive-provider><b style="width:50px"></b><u style="flex:1"></u></adaptive-provider></div>',
    );
    expect(rect($('u'))).to.include({ x: 50, width: 950 });
  });
});

describe('settings', () => {
  const SETTINGS = 'platform="ios" density="-2" breakpoints="expanded=1100, card:narrow=0, card:wide=500"';

  it('come from the element, else from the nearest provider above', async () => {
    const { $ } = await mount(`
      <adaptive-provider ${SETTINGS}><adaptive-provider density="1" breakpoints="medium=500">
        <adaptive-layout platform="windows"></adaptive-layout>
      </adaptive-provider></adaptive-provider>`);
    const { screen } = $('adaptive-layout');
    expect(screen).to.include({ platform: 'windows', design: 'fluent', density: 1, sizeClass: 'medium' });
    expect(screen.breakpoints.width).to.include({ medium: 500, expanded: 1100 });
    expect(screen.classOf('card')).to.equal('wide');
  });

  it('let a density of 0 override one from above', async () => {
    const { $ } = await mount(
      '<adaptive-provider density="3"><adaptive-layout density="0"></adaptive-layout></adaptive-provider>',
    );
    expect($('adaptive-layout').screen.density).to.equal(0);
  });

  it('keep a design from above, whatever the platform', async () => {
    const { $ } = await mount(
      '<adaptive-provider design="material"><adaptive-layout platform="ios"></adaptive-layout></adaptive-provider>',
    );
    expect($('adaptive-layout').screen.design).to.equal('material');
  });

  it('pass through shadow roots and slots', async () => {
    const { $ } = await mount(
      `<adaptive-provider ${SETTINGS}><div><adaptive-layout></adaptive-layout></div></adaptive-provider>`,
    );
    $('div').attachShadow({ mode: 'open' }).innerHTML =
      '<adaptive-provider id="hidden"></adaptive-provider><adaptive-provider design="fluent"><slot></slot></adaptive-provider>';
    await settle();
    expect($('div').shadowRoot.firstChild.screen).to.include({ platform: 'ios', design: 'cupertino', density: -2 });
    expect($('adaptive-layout').screen).to.include({ platform: 'ios', design: 'fluent', density: -2 });
  });

  it('reach what is inside when they change or are removed', async () => {
    const { element, $ } = await mount('<adaptive-provider><adaptive-layout></adaptive-layout></adaptive-provider>');
    const events = record($('adaptive-layout'), 'screen-change');
    for (const change of [
      () => element.setAttribute('breakpoints', 'large=1000'),
      () => (element.breakpoints = { expanded: 1001 }),
      () => (element.breakpoints = null),
    ]) {
      change();
      await painted();
    }
    expect(events.map(({ detail }) => detail.sizeClass)).to.eql(['large', 'medium', 'expanded']);
  });

  it('make a moved threshold count on the next resize', async () => {
    const { element, resize } = await mount('<adaptive-layout></adaptive-layout>', { width: 900 });
    element.breakpoints = 'large=950';
    await resize(949);
    expect(element.sizeClass).to.equal('expanded');
    await resize(950);
    expect(element.sizeClass).to.equal('large');
  });

  it('are those of the new place after a move', async () => {
    const { $, box } = await mount(
      '<adaptive-provider density="1"><adaptive-layout></adaptive-layout></adaptive-provider><adaptive-provider id="other" density="2"></adaptive-provider>',
    );
    const layout = $('adaptive-layout');
    for (const [parent, density] of [
      [$('#other'), 2],
      [box, 0],
    ]) {
      parent.append(layout);
      await painted();
      expect(layout.screen.density).to.equal(density);
    }
  });

  it('warn once for thresholds out of order, and the defaults apply', async () => {
    const warnings = await warningsOf(async () => {
      const { element, resize } = await mount('<adaptive-layout breakpoints="medium=900"></adaptive-layout>');
      await resize(700);
      expect(element.sizeClass).to.equal('medium');
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/adaptive-layout.*medium=900.*rising/);
  });

  for (const [attribute, allowed] of [
    ['measure', 'viewport'],
    ['platform', 'android'],
    ['design', 'fluent'],
    ['density', 'auto'],
    ['transition-duration', '300ms'],
  ]) {
    it(`warn once for a ${attribute} that cannot be read, and the page still works`, async () => {
      const warnings = await warningsOf(async () => {
        const { element, resize } = await mount(
          `<adaptive-layout ${attribute}="bogus"><adaptive-provider></adaptive-provider></adaptive-layout>`,
        );
        await resize(400);
        expect(element.screen).to.include({ sizeClass: 'compact', density: 0 });
      });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('adaptive-layout').and.include('bogus').and.include(allowed);
    });
  }
});

describe('the platform', () => {
  const DEVICES = [
    ['android', 'Mozilla/5.0 (Linux; Android 14; Pixel 8) AppleWebKit/537.36 Chrome/126.0 Mobile Safari/537.36', 5],
    ['fuchsia', 'Mozilla/5.0 (Fuchsia) AppleWebKit/537.36 Chrome/126.0 Safari/537.36', 0],
    ['ios', 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148', 5],
    ['ios', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.5 Safari/605.1.15', 5],
    ['macos', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/17.5 Safari/605.1.15', 0],
    ['windows', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0', 10],
    ['linux', 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0', 0],
    ['web', 'Mozilla/5.0 (X11; CrOS x86_64 14541.0.0) AppleWebKit/537.36 Chrome/126.0 Safari/537.36', 0],
  ];

  afterEach(() => {
    delete navigator.userAgent;
    delete navigator.maxTouchPoints;
  });

  for (const [platform, userAgent, touchPoints] of DEVICES) {
    it(`is ${platform} on ${/\((.*?)[;)]/.exec(userAgent)[1]} with ${touchPoints} touch points`, async () => {
      Object.defineProperties(navigator, {
        userAgent: { value: userAgent, configurable: true },
        maxTouchPoints: { value: touchPoints, configurable: true },
      });
      const { element } = await mount('<adaptive-layout></adaptive-layout>');
      expect(element.screen.platform).to.equal(platform);
    });
  }
});
