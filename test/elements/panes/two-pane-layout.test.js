import { expect } from '@open-wc/testing';
import { isVisible, part, record, unmount, warningsOf } from '../../harness/page.js';
import { measured, pane, rows, twoPane } from '../../harness/pane-pages.js';
import { assign, change, clickOn, expectBox, focusName, hasFocusInPane, tabStops } from '../../harness/user.js';

const pair = ({ firstRoute, secondRoute }) => [firstRoute, secondRoute];

/** Goes all the way back, and returns the routes on the way, newest first. */
function unwind(layout) {
  const routes = [layout.currentRoute];
  while (layout.back()) routes.push(layout.currentRoute);
  return routes;
}

describe('a two-pane layout', () => {
  afterEach(unmount);

  it('shows two equal panes from expanded, and one below', async () => {
    const { layout, $, shown, resize } = await twoPane();
    expect([layout.singlePane, ...pair(layout)]).to.eql([false, 'home', 'welcome']);
    expectBox($('#home'), { x: 0, width: 488, height: 700 });
    expectBox($('#welcome'), { x: 512, width: 488 });
    await resize(839);
    expect([layout.singlePane, shown(), layout.currentRoute]).to.eql([true, ['home'], 'home']);
  });

  it('starts with the routes that it is told to', async () => {
    const { layout, $, shown, resize } = await twoPane({
      attributes: 'single-start="album" first-start="photo" second-start="home"',
    });
    expect(pair(layout)).to.eql(['photo', 'home']);
    expectBox($('#photo'), { x: 0 });
    await resize(400);
    expect([shown(), layout.canGoBack]).to.eql([['album'], false]);
  });

  it('obeys an adaptive pane-mode', async () => {
    const { $, shown, resize } = await twoPane({
      width: 400,
      attributes: 'pane-mode="compact=vertical, medium=horizontal, large=single"',
    });
    expectBox($('#home'), { y: 0, width: 400, height: 338 });
    expectBox($('#welcome'), { y: 362, width: 400, height: 338 });
    await resize(700);
    expectBox($('#welcome'), { x: 362, y: 0, height: 700 });
    await resize(1300);
    expect(shown()).to.eql(['home']);
  });

  it('gives the first pane its split', async () => {
    const { $ } = await twoPane({ width: 1024, attributes: 'split="30%"' });
    expectBox($('#home'), { width: 300 });
  });

  it("shows each pane's newest route in two panes, and the newest of all in one", async () => {
    const { layout, shown, resize } = await twoPane();
    layout.navigateTo('photo', { pane: 'second' });
    await change(() => layout.navigateTo('album', { pane: 'first' }));
    expect([pair(layout), shown(), layout.currentRoute]).to.eql([['album', 'photo'], ['album', 'photo'], 'album']);
    await resize(400);
    expect(shown()).to.eql(['album']);
    await change(() => layout.back());
    expect(shown()).to.eql(['photo']);
    await resize(1000);
    expect(pair(layout)).to.eql(['home', 'photo']);
  });

  it('fills both panes when a route is sent to the other one', async () => {
    const { layout, $, shown } = await twoPane();
    layout.navigateTo('album', { pane: 'second' });
    layout.navigateTo('album', { pane: 'first' });
    await change(() => layout.navigateTo('photo', { pane: 'second' }));
    expect(shown()).to.eql(['album', 'photo']);
    await change(() => layout.back());
    expect(pair(layout)).to.eql(['album', 'welcome']);
    expectBox($('#album'), { x: 0, width: 488 });
  });

  it('adds no second entry with singleTop', async () => {
    const { layout } = await twoPane({ width: 400 });
    for (const singleTop of [false, false, true]) layout.navigateTo('album', { singleTop });
    expect(unwind(layout)).to.eql(['album', 'album', 'home']);
  });

  for (const [popUpTo, expected] of [
    ['album', ['welcome', 'album', 'home']],
    ['home', ['welcome', 'home']],
  ]) {
    it(`first goes back to ${popUpTo} with popUpTo`, async () => {
      const { layout } = await twoPane({ width: 400 });
      for (const route of ['album', 'photo', 'photo']) layout.navigateTo(route);
      layout.navigateTo('welcome', { popUpTo });
      expect(unwind(layout)).to.eql(expected);
    });
  }

  it('throws for an unknown route or pane, names the known ones, and keeps its stack', async () => {
    const { layout } = await twoPane({ width: 400 });
    layout.navigateTo('album');
    expect(() => layout.navigateTo('video')).to.throw(
      RangeError,
      /two-pane-layout.*"video".*home, welcome, album, photo/,
    );
    expect(() => layout.navigateTo('photo', { popUpTo: 'video' })).to.throw(RangeError, /"video"/);
    expect(() => layout.navigateTo('photo', { pane: 'third', popUpTo: 'home' })).to.throw(
      RangeError,
      /"third".*first, second/,
    );
    expect(unwind(layout)).to.eql(['album', 'home']);
  });

  it('warns once of an unknown start, and starts with its first child', async () => {
    const { layout } = await twoPane();
    const warnings = await warningsOf(() => layout.setAttribute('first-start', 'video'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"video".*home, welcome, album, photo/);
    expect(layout.firstRoute).to.equal('home');
  });

  it('fires pane-change, and pane-back from the back button', async () => {
    const { layout, $ } = await twoPane();
    const events = record(layout, 'pane-change', 'pane-back');
    await change(() => layout.navigateTo('album'));
    await clickOn(part($('#album-bar'), 'back-button'));
    expect(events.map(({ type, detail }) => [type, detail.activePane, detail.visiblePanes])).to.eql([
      ['pane-change', 'album', ['home', 'album']],
      ['pane-back', 'album', ['home', 'album']],
      ['pane-change', 'home', ['home', 'welcome']],
    ]);
  });

  it('takes routes that are added later, and shows the route before one that is removed', async () => {
    const { layout, $, shown } = await measured('<two-pane-layout></two-pane-layout>', { width: 400 });
    await change(() => (layout.innerHTML = pane('home') + pane('album')));
    await change(() => layout.navigateTo('album'));
    await change(() => $('#album').remove());
    expect([shown(), layout.currentRoute]).to.eql([['home'], 'home']);
    expect(isVisible(part($('#home-bar'), 'back-button')), 'a back button that leads nowhere').to.be.false;
  });

  it('tabs through the panes in their order on screen', async () => {
    const { $ } = await twoPane({ attributes: 'first-start="photo" second-start="home"' });
    $('#photo-field').focus();
    expect(await tabStops(1)).to.eql(['home-field']);
  });

  it('moves focus into a route that replaces another, and back to what opened it', async () => {
    const { layout, $ } = await twoPane({ width: 400 });
    $('#home-field').focus();
    await change(() => layout.navigateTo('photo'));
    expect(hasFocusInPane($('#photo'))).to.be.true;
    await change(() => layout.back());
    expect(focusName()).to.equal('home-field');
  });

  it('keeps the scroll position of a route that moves to the other pane', async () => {
    const { layout, $ } = await measured(
      `<two-pane-layout>${pane('home')}<div slot="album">${rows(60)}</div>${pane('photo')}</two-pane-layout>`,
    );
    $('#row30').scrollIntoView();
    layout.navigateTo('album', { pane: 'first' });
    await change(() => layout.navigateTo('home', { pane: 'second' }));
    expectBox($('#row30'), { x: 0, y: 0 });
  });

  it('goes back to one pane by size class when pane-mode is cleared', async () => {
    const { layout } = await twoPane({ width: 400, attributes: 'pane-mode="vertical"' });
    await assign(layout, { paneMode: null });
    expect(layout.singlePane).to.be.true;
  });
});
