import { expect } from '@open-wc/testing';
import { animations, painted, rect, settle, unmount, warningsOf } from '../../harness/page.js';
import { measured } from '../../harness/pane-pages.js';
import { assign, change, expectBox } from '../../harness/user.js';

const cards = (count) => '<div style="height:100px"></div>'.repeat(count);
const feed = (attributes = '', { first = '', ...options } = {}) =>
  measured(`<feed-layout ${attributes}>${first}${cards(12)}</feed-layout>`, options);
const columnsOf = (layout) => new Set([...layout.children].map((card) => Math.round(rect(card).x))).size;

describe('a feed layout', () => {
  afterEach(unmount);

  it('has as many columns as fit 240 px each', async () => {
    const { layout, resize } = await feed();
    for (const [width, count] of [
      [200, 1],
      [503, 1],
      [504, 2],
      [1031, 3],
      [1032, 4],
    ]) {
      await resize(width);
      expect([columnsOf(layout), layout.scrollWidth], `at ${width}`).to.eql([count, width]);
    }
  });

  it('takes another min-column-width', async () => {
    const { layout } = await feed('min-column-width="10rem"');
    expect(columnsOf(layout)).to.equal(5);
  });

  it('takes adaptive columns and gap, and fits where they are silent', async () => {
    const { layout, resize } = await feed('columns="compact=2, large..=6" gap="compact=8"', { width: 408 });
    expectBox(layout.children[3], { x: 208, y: 108, width: 200 });
    await resize(1000);
    expect(columnsOf(layout)).to.equal(3);
    expectBox(layout.children[3], { y: 124 });
    await resize(1300);
    expect(columnsOf(layout)).to.equal(6);
  });

  it('starts at the right in RTL', async () => {
    const { layout } = await feed('', { dir: 'rtl' });
    expectBox(layout.children[0], { right: 1000 });
  });

  it('does not widen a lone card to the whole row', async () => {
    const { layout } = await measured(`<feed-layout>${cards(1)}</feed-layout>`, { width: 1032 });
    expectBox(layout.children[0], { width: 240 });
  });

  it('does not let a long word widen its column', async () => {
    const { layout } = await feed('', { width: 1032, first: `<div>${'w'.repeat(200)}</div>` });
    expectBox(layout.children[1], { x: 264, width: 240 });
  });

  it('lets a card span columns, or all there are, in the very frame of a resize', async () => {
    const { layout, size } = await feed('', { width: 1032, first: '<div data-span="3">Lead</div>' });
    for (const [width, span] of [
      [1032, 768],
      [504, 504],
      [300, 300],
      [1296, 768],
    ]) {
      size(width);
      await painted();
      expectBox(layout.children[0], { width: span });
      expect(layout.scrollWidth).to.equal(width);
    }
  });

  it('follows a data-span that is set later, or changed', async () => {
    const { layout } = await feed('', { width: 1032 });
    for (const [span, width] of [
      ['2', 504],
      ['99', 1032],
      ['all', 1032],
    ]) {
      await assign(layout.children[0].dataset, { span });
      expectBox(layout.children[0], { width });
    }
  });

  it('fits a span to fewer columns when the gap or the padding grows', async () => {
    const { layout } = await feed('', { width: 1032, first: '<div data-span="3">Lead</div>' });
    await assign(layout.style, { padding: '0 250px' });
    expectBox(layout.children[0], { width: 532 });
    expect(columnsOf(layout)).to.equal(2);
  });

  it('warns once of a span that it cannot read, and gives the card one column', async () => {
    const { layout } = await feed('', { width: 1032 });
    const warnings = await warningsOf(() => assign(layout.children[0].dataset, { span: 'wide"]{color:red}' }));
    expect(warnings).to.have.length(1);
    expectBox(layout.children[0], { width: 240 });
  });

  it('staggers only the cards that are added, and none without stagger', async () => {
    const { layout } = await feed('stagger');
    layout.insertAdjacentHTML('beforeend', cards(3));
    await painted();
    const entering = [...layout.children].slice(12).map((card) => card.getAnimations()[0].effect.getTiming().delay);
    expect(animations()).to.have.length(3);
    expect(entering[0] < entering[1] && entering[1] < entering[2]).to.be.true;
    await settle();
    expect(getComputedStyle(layout.lastElementChild)).to.include({ opacity: '1', translate: 'none' });
    await change(() => layout.removeAttribute('stagger'));
    layout.insertAdjacentHTML('beforeend', cards(3));
    await painted();
    expect(animations()).to.have.length(0);
  });
});
