import { expect } from '@open-wc/testing';
import { isVisible, mount, painted, part, rect, settle, unmount } from '../../harness/page.js';
import { destinations, ICON, navigation } from '../../harness/sample-page.js';
import { expectRect, hasState, shell } from '../../harness/shell.js';

afterEach(unmount);
afterEach(() => document.documentElement.removeAttribute('style'));

const alone = (attributes, items = destinations(), box) =>
  mount(`<adaptive-navigation value="inbox" ${attributes}>${items}</adaptive-navigation>`, box);

const MIXED = `
  <b slot="header">Ada</b>${destinations(2)}<hr><h2>Labels</h2><div id="spacer" style="flex:1"></div>
  <section style="padding:9px"><h3>More</h3><nav-destination id="work">${ICON}Work</nav-destination></section><u slot="footer">Help</u>`;

describe('<adaptive-navigation> layout', () => {
  for (const [mode, box, indicator] of [
    ['bar', { width: 1000, height: 80 }, { width: 64, height: 32 }],
    ['rail', { width: 80, height: 700 }, { width: 56, height: 32 }],
    ['extended-rail', { width: 220, height: 700 }, { height: 56 }],
    ['drawer', { width: 360, height: 700 }, { width: 336, height: 56 }],
  ]) {
    it(`has Material’s figures as a ${mode}`, async () => {
      const { element, $ } = await alone(`mode="${mode}"`);
      expect(hasState(element, mode)).to.be.true;
      expectRect(element, box);
      expectRect(part($('#inbox'), 'indicator'), indicator);
      expectRect($('svg'), { width: 24, height: 24 });
    });
  }

  it('follows the size class outside a scaffold, and takes an adaptive mode', async () => {
    const { $, size } = await mount(
      `<adaptive-layout>${navigation(destinations(), 'mode="large..=rail, compact=none"')}</adaptive-layout>`,
    );
    for (const [width, own] of [
      [700, 80],
      [1000, 220],
      [1300, 80],
      [400, 0],
    ]) {
      size(width);
      await painted();
      expectRect($('#navigation'), { width: own });
    }
  });

  it('takes its mode from a scaffold only in primary-navigation', async () => {
    const { $ } = await shell({
      primary: navigation(destinations(), 'mode="rail"'),
      extra:
        '<adaptive-navigation id="tabs" slot="bottom-navigation" mode="bar"><nav-destination>A</nav-destination></adaptive-navigation>',
    });
    expect([rect($('#navigation')).width, rect($('#tabs')).height]).to.eql([220, 80]);
  });

  it('shows only the destinations in a bar, in equal shares', async () => {
    const { element, $ } = await alone('mode="bar"', MIXED, { width: 390 });
    expect(['b', 'hr', 'h2', 'h3', 'u'].filter((tag) => isVisible($(tag)))).to.eql([]);
    ['#inbox', '#sent', '#work'].forEach((id, i) => expectRect($(id), { x: i * 130, y: 0, width: 130, height: 80 }));
    expect(isVisible($('#work'))).to.be.true;
    expectRect(element, { height: 80 });
  });

  it('keeps a wrapper that the page hides out of a bar', async () => {
    const { $ } = await alone(
      'mode="bar"',
      `${destinations(2)}<div style="display:none"><nav-destination id="admin">Admin</nav-destination></div>`,
    );
    expect(isVisible($('#admin'))).to.be.false;
  });

  it('keeps a sixth destination in the footer within reach on a phone', async () => {
    const { scaffold } = await shell({
      width: 400,
      primary: navigation(`${destinations(5)}<nav-destination id="settings" slot="footer">Settings</nav-destination>`),
    });
    const reachable = scaffold.navigationMode === 'modal' || isVisible(scaffold.querySelector('#settings'));
    expect(reachable).to.be.true;
  });

  it('shows everything in a drawer, in order, with a spacer pushing the rest down', async () => {
    const { $ } = await alone('mode="drawer"', MIXED);
    const order = ['b', '#inbox', '#sent', 'hr', 'h2', 'h3', '#work', 'u'].map($);
    expect(order.every(isVisible)).to.be.true;
    expect(order.map((each) => rect(each).y)).to.eql(order.map((each) => rect(each).y).sort((a, b) => a - b));
    expect(rect($('#work')).y).to.be.above(560);
    expectRect($('u'), { bottom: 700 }, 16);
  });

  it('aligns the destinations to the start, the centre or the end', async () => {
    const { element, $ } = await alone('mode="rail"');
    for (const [alignment, id, edges] of [
      ['center', '#sent', { y: 318 }],
      ['end', '#drafts', { bottom: 700 }],
      [null, '#inbox', { y: 0 }],
    ]) {
      element.alignment = alignment;
      await painted();
      // The rail has some padding of its own.
      expectRect($(id), edges, 16);
    }
  });

  it('keeps the first destination in reach when centred items overflow', async () => {
    const { $ } = await alone('mode="rail" alignment="center"', destinations(12), { height: 300 });
    expect(rect($('#inbox')).y).to.be.at.least(0);
  });

  it('puts the icon first in the reading direction', async () => {
    const { $ } = await alone('mode="drawer"', destinations(), { dir: 'rtl' });
    expect(rect($('svg')).x).to.be.at.least(rect(part($('#inbox'), 'label')).right);
  });

  it('fits five destinations in 320 px with text at 200%', async () => {
    document.documentElement.style.fontSize = '32px';
    const { element, $$ } = await alone('mode="bar"', destinations(5), { width: 320 });
    for (const each of $$('nav-destination')) {
      expectRect(each, { width: 64 });
      expect(rect(part(each, 'label')).width).to.be.at.most(64);
      expect(rect(part(each, 'label')).bottom).to.be.at.most(rect(element).bottom);
    }
  });

  it('lines up the icons of a bar when one label wraps', async () => {
    const { $$ } = await alone(
      'mode="bar"',
      `${destinations(3)}<nav-destination>${ICON}Shared with my family</nav-destination>`,
      { width: 360 },
    );
    expect(new Set($$('svg').map((icon) => rect(icon).y)).size).to.equal(1);
  });

  for (const mode of ['rail', 'extended-rail', 'drawer']) {
    it(`keeps a long label inside a ${mode}`, async () => {
      const { element, $ } = await alone(
        `mode="${mode}"`,
        `<nav-destination badge="999+">${ICON}${'Benachrichtigungen'.repeat(4)}</nav-destination>`,
      );
      for (const name of ['label', 'badge']) {
        expect(rect(part($('nav-destination'), name)).right, name).to.be.at.most(rect(element).right);
      }
    });
  }
});

describe('<nav-destination>', () => {
  it('shows a count, a dot for an empty badge, and nothing for none', async () => {
    const { $ } = await alone('mode="rail"');
    const badge = async (value) => {
      $('#sent').badge = value;
      await settle();
      return part($('#sent'), 'badge');
    };
    expect((await badge(0)).textContent).to.equal('0');
    expect((await badge('<b>3</b>')).textContent).to.equal('<b>3</b>');
    expectRect(await badge(''), { width: 6, height: 6 });
    expect(isVisible(await badge(null))).to.be.false;
  });

  it('shows all of a long count in a rail', async () => {
    const { $ } = await alone('mode="rail"', `<nav-destination badge="999+">${ICON}Inbox</nav-destination>`);
    const badge = part($('nav-destination'), 'badge');
    expect(badge.scrollWidth).to.be.at.most(badge.clientWidth);
  });

  it('works alone', async () => {
    const { element } = await mount(`<nav-destination href="#inbox">${ICON}Inbox</nav-destination>`);
    expect([element.value, element.selected, rect(element).height]).to.eql(['#inbox', false, 56]);
  });
});
