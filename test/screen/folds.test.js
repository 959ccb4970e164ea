import { expect } from '@open-wc/testing';
import { engine, resetEmulation, setFold, setViewport } from '../harness/browser.js';
import { mount, rect, record, settle, unmount } from '../harness/page.js';
import { destinations, navigation } from '../harness/sample-page.js';
import { expectRect, shell } from '../harness/shell.js';

const SIZE = { width: 1000, height: 800 };
const BOOK = { ...SIZE, orientation: 'vertical', offset: 440, maskLength: 40 };
const TABLETOP = { ...SIZE, orientation: 'horizontal', offset: 300, maskLength: 40 };
const BODIES = '<div id="first" slot="body">One</div><div id="second" slot="secondary-body">Two</div>';

describe('a fold', () => {
  before(function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates a fold.
  });
  afterEach(unmount);
  afterEach(resetEmulation);

  const layout = (attributes = '', box = SIZE) =>
    mount(`<adaptive-layout ${attributes}>${BODIES}</adaptive-layout>`, box);

  it('is reported as a posture and a rectangle, as it comes and goes', async () => {
    await setViewport(SIZE);
    const { element } = await layout();
    const events = record(element, 'screen-change');
    await setFold(BOOK);
    expect(element.screen.fold).to.include({ x: 440, y: 0, width: 40, height: 800 });
    await setFold(TABLETOP);
    expect(element.screen.fold).to.include({ x: 0, y: 300, width: 1000, height: 40 });
    await setViewport(SIZE);
    expect(element.screen.fold).to.be.null;
    expect(events.map(({ detail }) => detail.posture)).to.eql(['book', 'tabletop', 'flat']);
  });

  it('puts a body on each side of a book, whatever the ratio and orientation', async () => {
    await setFold(BOOK);
    const { $ } = await layout('body-ratio="0.2" body-orientation="vertical"');
    expectRect($('#first'), { x: 0, right: 440, height: 800 });
    expectRect($('#second'), { x: 480, right: 1000, height: 800 });
  });

  it('stacks the bodies on a tabletop', async () => {
    await setFold(TABLETOP);
    const { $ } = await layout();
    expectRect($('#first'), { y: 0, bottom: 300, width: 1000 });
    expectRect($('#second'), { y: 340, bottom: 800, width: 1000 });
  });

  it('puts the body on the right in RTL', async () => {
    await setFold(BOOK);
    const { $ } = await layout('', { ...SIZE, dir: 'rtl' });
    expectRect($('#first'), { x: 480, right: 1000 });
    expectRect($('#second'), { x: 0, right: 440 });
  });

  it('keeps the hinge clear when the layout does not start at the window’s edge', async () => {
    await setFold(BOOK);
    const { $ } = await layout('style="margin:50px 0 0 130px"', { width: 900, height: 600 });
    expectRect($('#first'), { x: 130, right: 440 });
    expectRect($('#second'), { x: 480, right: 900 });
    await setFold(TABLETOP);
    await settle();
    expectRect($('#first'), { y: 50, bottom: 300 });
    expectRect($('#second'), { y: 340 });
  });

  it('follows a hinge that moves, and returns to the ratio when flat', async () => {
    await setFold(BOOK);
    const { $ } = await layout('body-ratio="0.2"');
    await setFold({ ...BOOK, offset: 600 });
    expectRect($('#second'), { x: 640 });
    await setViewport(SIZE);
    expectRect($('#second'), { x: 200 });
  });

  it('leaves alone a layout that it does not cross', async () => {
    await setFold(BOOK);
    const { $ } = await layout('body-ratio="0.25"', { width: 400, height: 800 });
    expectRect($('#second'), { x: 100, right: 400 });
  });

  it('gives a scaffold a rail as a book and a bar as a tabletop, with nothing under the hinge', async () => {
    await setFold(BOOK);
    const { scaffold, $ } = await shell({ ...SIZE, body: BODIES });
    expect(scaffold.navigationMode).to.equal('rail');
    expect([rect($('#first')).right, rect($('#second')).x]).to.eql([440, 480]);
    await setFold(TABLETOP);
    await settle();
    expect(scaffold.navigationMode).to.equal('bar');
    expect([rect($('#first')).bottom, rect($('#second')).y]).to.eql([300, 340]);
  });

  it('keeps the hinge clear when the navigation collapses', async () => {
    await setFold(BOOK);
    const { scaffold, $ } = await shell({ ...SIZE, body: BODIES, attributes: 'navigation="extended-rail"' });
    scaffold.collapsed = true;
    await settle();
    expect([rect($('#first')).x, rect($('#first')).right, rect($('#second')).x]).to.eql([80, 440, 480]);
  });

  it('makes a tabletop’s bar a modal drawer past five destinations', async () => {
    await setFold(TABLETOP);
    const { scaffold } = await shell({ ...SIZE, primary: navigation(destinations(6)) });
    expect(scaffold.navigationMode).to.equal('modal');
  });

  it('reaches a slot layout that has no provider', async () => {
    await setViewport(SIZE);
    const { element } = await mount('<slot-layout><p slot="posture:book">Book</p><p>Flat</p></slot-layout>');
    await setFold(BOOK);
    expect(element.active).to.equal('posture:book');
  });
});
