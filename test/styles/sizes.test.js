import { expect } from '@open-wc/testing';
import { animations, mount, painted, part, rect, settle, unmount, warningsOf } from '../harness/page.js';
import { FAB, navigation } from '../harness/sample-page.js';
import { expectRect, seek, shell, SLOW } from '../harness/shell.js';

const root = document.documentElement;

afterEach(unmount);
afterEach(() => root.removeAttribute('style'));

const SIZES = `
  --adaptive-bar-height: 100px;
  --adaptive-top-bar-height: 90px;
  --adaptive-rail-width: 120px;
  --adaptive-extended-rail-width: 250px;
  --adaptive-drawer-width: 18.75rem;
  --adaptive-margin: 0px;
  --adaptive-padding: 0px;`;

/** The width of each standing mode, by the width of a scaffold that has it. */
const STANDING = { 700: 120, 1000: 250, 1300: 300 };

const PLACES = {
  'the root': (options) => {
    root.style.cssText = SIZES;
    return shell(options);
  },
  'the scaffold': ({ attributes = '', ...options }) =>
    shell({ ...options, attributes: `${attributes} style="${SIZES}"` }),
};

for (const [place, sizedShell] of Object.entries(PLACES)) {
  describe(`sizes on ${place}`, () => {
    for (const dir of ['ltr', 'rtl']) {
      it(`move the navigation and the body together, in ${dir}`, async () => {
        const { $, resize } = await sizedShell({ width: 400, dir });
        expectRect($('#top'), { height: 90 });
        expectRect($('#navigation'), { y: 600, height: 100 });
        expectRect($('#content'), { y: 90, bottom: 600 });
        for (const [width, taken] of Object.entries(STANDING)) {
          await resize(width);
          expectRect($('#navigation'), { x: dir === 'ltr' ? 0 : width - taken, width: taken });
          expectRect($('#content'), { x: dir === 'ltr' ? taken : 0, width: width - taken });
        }
      });
    }

    it('hold for the modal drawer, and for the bar that waits behind it', async () => {
      const { $, scaffold } = await sizedShell({ width: 400, attributes: 'collapsible drawer-open' });
      expectRect(part(scaffold, 'drawer'), { x: 0, width: 300 });
      expectRect($('#content'), { bottom: 600 });
    });

    it('keep the FAB and the menu button in the middle of a collapsed drawer', async () => {
      const { $, menuButton } = await sizedShell({ width: 1300, attributes: 'collapsible collapsed', extra: FAB });
      const middleOf = (element) => rect(element).x + rect(element).width / 2;
      expect([$('#inbox svg'), $('#fab'), menuButton()].map(middleOf)).to.eql([60, 60, 60]);
    });

    it('have the body slide from where it was', async () => {
      const { $, size } = await sizedShell({ width: 700, attributes: SLOW });
      size(1300);
      await painted();
      seek(0);
      expectRect($('#content'), { x: 120 });
      await settle();
      expectRect($('#content'), { x: 300 });
    });
  });
}

describe('sizes on an element that stands alone', () => {
  const CASES = {
    bar: { height: 100 },
    rail: { width: 120 },
    'extended-rail': { width: 250 },
    drawer: { width: 300 },
  };
  for (const [mode, expected] of Object.entries(CASES)) {
    it(`size a ${mode}`, async () => {
      expectRect((await mount(navigation(undefined, `mode="${mode}" style="${SIZES}"`))).element, expected);
    });
  }

  it('size a top app bar, and density adds to that', async () => {
    const bar = `<top-app-bar headline="Mail" style="${SIZES}"></top-app-bar>`;
    const { $ } = await mount(`<adaptive-provider density="2">${bar}</adaptive-provider>`);
    expectRect($('top-app-bar'), { height: 98 });
  });
});

describe("the page's motion", () => {
  /** The timings of the motions that a change of mode starts. They are taken as they start, so none can be missed. */
  async function timingsWith(style, attributes) {
    const { scaffold } = await shell({ width: 700, attributes });
    root.style.cssText = style;
    await painted();
    scaffold.navigation = 'drawer';
    await scaffold.updateComplete;
    const timings = animations().map(({ effect }) => effect.getTiming());
    return [...new Set(timings.map(({ duration, easing }) => `${duration} ${easing}`))];
  }

  it('takes its pace and curve from the root', async () => {
    expect(await timingsWith('--adaptive-duration: 20s; --adaptive-easing: ease-in')).to.eql(['20000 ease-in']);
  });

  it("gives way to a provider's transition-duration", async () => {
    const timings = await timingsWith('--adaptive-duration: 20s; --adaptive-easing: ease', 'transition-duration="30s"');
    expect(timings).to.eql(['30000 ease']);
  });

  it('warns once of a value that it cannot read, and keeps the default', async () => {
    let timings;
    const warnings = await warningsOf(async () => {
      timings = await timingsWith('--adaptive-duration:slow;--adaptive-easing:bouncy');
    });
    expect(timings).to.eql(['300 cubic-bezier(0.2, 0, 0, 1)']);
    expect(warnings.map((warning) => warning.split(' is not allowed')[0])).to.have.members([
      '<html> --adaptive-duration: "slow"',
      '<html> --adaptive-easing: "bouncy"',
    ]);
  });
});
