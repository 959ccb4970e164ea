import { expect } from '@open-wc/testing';
import { deepAll, mount, part, rect, settle, unmount } from '../harness/page.js';
import { expectRect, shell, styleOf, WIDTHS } from '../harness/shell.js';

afterEach(unmount);
afterEach(() => document.documentElement.removeAttribute('style'));

const spacingOf = (element) =>
  ['margin', 'padding', 'gap', 'density'].map((name) => styleOf(element, `--adaptive-${name}`)).join(' ');

describe('the spacing properties', () => {
  for (const tag of ['adaptive-scaffold', 'adaptive-layout', 'adaptive-provider']) {
    it(`follow the size class of <${tag}>`, async () => {
      const { $, resize } = await mount(`<${tag} measure="self" density="auto"><p>Hello</p></${tag}>`);
      const seen = [];
      for (const width of Object.values(WIDTHS)) {
        await resize(width);
        seen.push(spacingOf($('p')));
      }
      expect(seen).to.eql([
        '16px 4px 24px -2',
        '24px 8px 24px -1',
        '24px 12px 24px 0',
        '32px 16px 24px 2',
        '32px 20px 24px 4',
      ]);
    });
  }

  it('follow the nearest box in nested providers', async () => {
    const { $ } = await mount(
      '<adaptive-scaffold density="auto"><adaptive-layout style="width:300px"><p></p></adaptive-layout></adaptive-scaffold>',
      { width: 1300 },
    );
    expect(spacingOf($('p'))).to.equal('16px 4px 24px -2');
  });

  it('give way to a user’s value on the element', async () => {
    const { $ } = await shell({ width: 400, attributes: 'style="--adaptive-margin:5px;--adaptive-padding:0px"' });
    expectRect($('#content'), { x: 5, y: 64, width: 390 });
  });

  it('give way to a user’s value on the root', async () => {
    document.documentElement.style.cssText = '--adaptive-margin:5px;--adaptive-gap:0px';
    const { $ } = await shell({ width: 400 });
    expect(spacingOf($('#content'))).to.equal('5px 4px 0px 0');
  });

  it('keep a user’s value through nested providers', async () => {
    const { $ } = await mount(
      '<adaptive-scaffold style="--adaptive-margin:5px"><adaptive-provider><adaptive-layout><p></p></adaptive-layout></adaptive-provider></adaptive-scaffold>',
    );
    expect(styleOf($('p'), '--adaptive-margin')).to.equal('5px');
  });
});

describe('density', () => {
  it('adds 4 px to the bars and the drawer’s items for each step', async () => {
    const { scaffold, $, resize } = await shell({ width: 400, attributes: 'density="2"' });
    expect([rect($('#top')).height, rect($('#navigation')).height]).to.eql([72, 88]);
    await resize(1300);
    expect(rect($('#sent')).height).to.equal(64);
    scaffold.density = -1;
    await settle();
    expect([rect($('#top')).height, rect($('#sent')).height]).to.eql([60, 52]);
  });

  it('keeps touch targets at 48 px', async () => {
    const { box, menuButton, resize } = await shell({ attributes: 'density="-4" collapsible' });
    for (const width of Object.values(WIDTHS)) {
      await resize(width);
      for (const target of [menuButton(), ...deepAll(box, 'nav-destination').map((each) => part(each, 'target'))]) {
        expect(Math.min(rect(target).width, rect(target).height), `at ${width}`).to.be.at.least(48);
      }
    }
  });
});

describe('the user’s font size', () => {
  beforeEach(() => (document.documentElement.style.fontSize = '32px'));

  it('scales the type, and the bar grows to hold it', async () => {
    const { $ } = await shell({ width: 400 });
    expect([styleOf(part($('#top'), 'headline'), 'font-size'), styleOf(part($('#sent'), 'label'), 'font-size')]).to.eql(
      ['44px', '24px'],
    );
    expect(rect(part($('#sent'), 'label')).bottom).to.be.at.most(700);
  });

  it('is what a rem in a breakpoint means', async () => {
    const { element } = await mount('<adaptive-layout breakpoints="medium=25rem"></adaptive-layout>', { width: 799 });
    expect(element.sizeClass).to.equal('compact');
  });
});
