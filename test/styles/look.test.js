import { expect } from '@open-wc/testing';
import { emulateMedia, engine, press, resetEmulation } from '../harness/browser.js';
import { deepActive, deepAll, isVisible, part, settle, unmount } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { shell, styleOf } from '../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);
afterEach(() => document.documentElement.removeAttribute('style'));

const rail = () =>
  shell({ width: 700, primary: navigation(`${destinations().replace('id="sent"', '$& badge="3"')}<hr>`) });

const rgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;

/** Each role: where it shows, then its baseline in light and in dark. */
const ROLES = {
  'surface-container': [($) => styleOf($('#navigation'), 'background-color'), '#f3edf7', '#211f26'],
  'on-surface': [($) => styleOf(part($('#top'), 'headline'), 'color'), '#1d1b20', '#e6e0e9'],
  'on-surface-variant': [
    ($) => styleOf($('#sent svg'), 'fill').replace('currentcolor', styleOf($('#sent svg'), 'color')),
    '#49454f',
    '#cac4d0',
  ],
  'secondary-container': [($) => styleOf(part($('#inbox'), 'indicator'), 'background-color'), '#e8def8', '#4a4458'],
  'on-secondary-container': [($) => styleOf($('#inbox svg'), 'color'), '#4a4458', '#e8def8'],
  error: [($) => styleOf(part($('#sent'), 'badge'), 'background-color'), '#b3261e', '#f2b8b5'],
  'on-error': [($) => styleOf(part($('#sent'), 'badge'), 'color'), '#ffffff', '#601410'],
  'outline-variant': [($) => styleOf($('hr'), 'border-top-color'), '#cac4d0', '#49454f'],
};

describe('colour', () => {
  for (const [scheme, column] of [
    ['light', 1],
    ['dark', 2],
  ]) {
    it(`is Material’s baseline in a ${scheme} page`, async () => {
      const { $ } = await rail();
      document.documentElement.style.colorScheme = scheme;
      for (const [role, row] of Object.entries(ROLES)) expect(row[0]($), role).to.equal(rgb(row[column]));
    });
  }

  it('follows the user’s preference only in a page that allows both schemes', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates a preferred scheme.
    const { scaffold } = await rail();
    await emulateMedia({ colorScheme: 'dark' });
    expect(styleOf(scaffold, 'background-color')).to.equal(rgb('#f3edf7'));
    document.documentElement.style.colorScheme = 'light dark';
    expect(styleOf(scaffold, 'background-color')).to.equal(rgb('#211f26'));
  });

  it('comes from a Material Web theme', async () => {
    const { box, $ } = await rail();
    for (const [i, [role, [read]]] of Object.entries(ROLES).entries()) {
      box.style.setProperty(`--md-sys-color-${role}`, `rgb(${i}, 2, 3)`);
      expect(read($), role).to.equal(`rgb(${i}, 2, 3)`);
    }
  });

  it('dims the page by 32% behind the modal drawer', async () => {
    const { box } = await shell({ attributes: 'navigation="modal" drawer-open' });
    const { backgroundColor, opacity } = getComputedStyle(deepAll(box, '[part~=scrim]')[0]);
    const [, , , alpha = 1] = backgroundColor.match(/[\d.]+/g);
    expect(alpha * opacity).to.be.closeTo(0.32, 0.005);
  });
});

describe('type and shape', () => {
  const typeOf = (element) =>
    ['font-weight', 'font-size', 'line-height'].map((name) => styleOf(element, name)).join(' ');

  it('follow Material’s type scale', async () => {
    const { $, resize } = await rail();
    expect([part($('#top'), 'headline'), part($('#sent'), 'label'), part($('#sent'), 'badge')].map(typeOf)).to.eql([
      '400 22px 28px',
      '500 12px 16px',
      '500 11px 16px',
    ]);
    await resize(1300);
    expect(typeOf(part($('#sent'), 'label'))).to.equal('500 14px 20px');
  });

  it('come from a Material Web theme', async () => {
    const { box, $, resize } = await rail();
    box.style.cssText +=
      '--md-sys-typescale-label-large-size:17px;--md-ref-typeface-plain:monospace;--md-sys-shape-corner-full:3px';
    await resize(1300);
    const label = part($('#inbox'), 'label');
    expect([
      styleOf(label, 'font-size'),
      styleOf(label, 'font-family'),
      styleOf(part($('#inbox'), 'indicator'), 'border-top-left-radius'),
    ]).to.eql(['17px', 'monospace', '3px']);
  });

  it('can be restyled through parts and states', async () => {
    const { $ } = await shell({
      extra:
        '<style>adaptive-scaffold:state(expanded) nav-destination:state(selected)::part(indicator) { background: rgb(1, 2, 3) }</style>',
    });
    expect(styleOf(part($('#inbox'), 'indicator'), 'background-color')).to.equal('rgb(1, 2, 3)');
  });

  it('survive a CSS reset of the page', async () => {
    const { $ } = await shell({
      width: 700,
      extra: '<style>* { margin: 0; padding: 0; border: 0 solid; box-sizing: border-box }</style>',
    });
    expect(['#content', '#inbox'].map((id) => $(id).getBoundingClientRect().y)).to.eql([72, 72]);
  });
});

describe('the focus ring', () => {
  it('shows on a destination that the keyboard reaches', async () => {
    const { $ } = await rail();
    $('#inbox').focus();
    await press('Tab');
    await settle();
    const [ring] = deepAll(document, 'adaptive-focus-ring').filter(isVisible);
    for (const animation of ring.getAnimations()) animation.finish();
    expect(ring.getRootNode()).to.equal(deepActive().getRootNode());
    expect(['outline-style', 'outline-width', 'outline-color'].map((name) => styleOf(ring, name))).to.eql([
      'solid',
      '3px',
      rgb('#625b71'),
    ]);
  });
});
