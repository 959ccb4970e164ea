import { expect } from '@open-wc/testing';
import { emulateMedia, engine, resetEmulation, setViewport } from '../../harness/browser.js';
import { isVisible, painted, rect, settle, unmount } from '../../harness/page.js';
import { FAB, rows } from '../../harness/sample-page.js';
import { errorsOf, expectRect, hasState, shell } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);
afterEach(() => scrollTo(0, 0));

describe('scrolling="panes"', () => {
  it('scrolls each body by itself, and never the page', async () => {
    const { scaffold, $ } = await shell({
      body: `<div id="content">${rows(100)}</div>`,
      extra: `<div id="second" slot="secondary-body">${rows(100)}</div>`,
    });
    scaffold.scroller.scrollTop = 500;
    expect([scaffold.scrolling, rect($('#content')).y, rect($('#second')).y]).to.eql(['panes', -424, 76]);
    expect(document.documentElement.scrollHeight).to.equal(innerHeight);
  });

  it('prints every row, without the navigation', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium emulates print.
    const { scaffold, $ } = await shell({ body: rows(300) });
    await emulateMedia({ media: 'print' });
    expect(rect(scaffold).height).to.be.at.least(12_000);
    expect(isVisible($('#navigation'))).to.be.false;
  });
});

describe('scrolling="page"', () => {
  async function scrolled(options, top = 1000) {
    const app = await shell({
      attributes: 'scrolling="page"',
      body: `<div id="content">${rows(100)}</div>`,
      extra: FAB,
      ...options,
    });
    scrollTo(0, top);
    await settle();
    return app;
  }

  it('scrolls the document, while the top bar and the rail stick', async () => {
    const { scaffold, $ } = await scrolled({ width: 700 });
    expect(scaffold.scroller === document.scrollingElement).to.be.true;
    expectRect($('#content'), { y: -928 });
    expectRect($('#top'), { y: 0 });
    expectRect($('#fab'), { y: 72 });
    expectRect($('#navigation'), { bottom: innerHeight });
    expect(hasState($('#top'), 'scrolled')).to.be.true;
  });

  it('sticks the bar, the bottom navigation and the FAB above one another', async () => {
    const { $ } = await scrolled({
      width: 400,
      extra: `${FAB}<div id="bottom" slot="bottom-navigation" style="height:30px"></div>`,
    });
    expectRect($('#navigation'), { bottom: innerHeight, height: 80 });
    expectRect($('#bottom'), { bottom: innerHeight - 80 });
    expectRect($('#fab'), { bottom: innerHeight - 126 });
  });

  it('shows the last row above the bar', async () => {
    const { $ } = await scrolled({ width: 400 }, 9000);
    expect(rect($('#content')).bottom).to.be.at.most(rect($('#navigation')).y);
  });

  it('fills the window with little content, and does not scroll', async () => {
    const { $, resize } = await scrolled({ body: 'Hello' });
    for (const width of [400, 1300]) {
      await resize(width);
      expectRect($('#navigation'), { bottom: innerHeight });
      expect(document.documentElement.scrollHeight).to.equal(innerHeight);
    }
  });

  it('keeps the reader’s place, and sticks in the very frame of a change', async () => {
    const { $, size } = await scrolled({ attributes: 'scrolling="page" transition-duration="0"' });
    const errors = await errorsOf(async () => {
      for (const width of [400, 700, 400, 1300]) {
        size(width);
        await painted();
        expectRect($('#navigation'), { bottom: innerHeight });
        expect(rect($('#fab')).bottom).to.be.at.most(innerHeight - 80);
        expect(scrollY).to.be.closeTo(1000, 20);
      }
    });
    expect(errors).to.eql([]);
  });

  it('does not hide a row that is scrolled into view under the top bar', async () => {
    const { $ } = await scrolled();
    const row = $('#content').children[50];
    row.scrollIntoView();
    expect(rect(row).y).to.be.at.least(64);
  });

  it('can be switched on and off', async () => {
    const { scaffold } = await shell({ body: rows(100) });
    for (const [scrolling, scrolls] of [
      ['page', true],
      [null, false],
    ]) {
      scaffold.scrolling = scrolling;
      await settle();
      expect(document.documentElement.scrollHeight > innerHeight).to.equal(scrolls);
    }
  });

  it('settles on one answer at 605 px with content that is long only from medium', async () => {
    await setViewport({ width: 605 });
    const { scaffold, box } = await shell({
      attributes: 'scrolling="page"',
      body: `<slot-layout><div slot="medium..">${rows(100)}</div></slot-layout>`,
    });
    box.style.width = '100%';
    const answers = [];
    const errors = await errorsOf(async () => {
      for (let i = 0; i < 10; i++) {
        await painted();
        answers.push(scaffold.sizeClass);
      }
    });
    expect([new Set(answers.slice(4)).size, errors]).to.eql([1, []]);
  });
});
