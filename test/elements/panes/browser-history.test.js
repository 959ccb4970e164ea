import { expect } from '@open-wc/testing';
import { part, record, settle, unmount } from '../../harness/page.js';
import { listDetail, measured, pane, twoPane } from '../../harness/pane-pages.js';
import { assign, change, clickOn, expectBox, focusName, pressAndSettle, until } from '../../harness/user.js';

const phone = (attributes = '') => listDetail({ width: 400, attributes: `browser-history ${attributes}` });

/** Does something that moves through the browser's history, and waits for it to arrive. */
async function travel(action) {
  const arrivals = record(window, 'popstate');
  await action();
  await until(() => arrivals.length);
}

const back = () => travel(() => history.back());
const forward = () => travel(() => history.forward());

describe('panes with browser-history', () => {
  const address = location.href;
  let visit = 0;

  // The entry before each test's own stands for the page that the user came from.
  const leftThePage = () => history.state?.before === visit;
  beforeEach(() => {
    history.replaceState({ before: ++visit }, '', address);
    history.pushState(null, '', address);
  });
  afterEach(unmount);

  it('keep a message open through wide and narrow until Back, and the list where it was left', async () => {
    const { $, shown, resize } = await phone();
    $('#row20').scrollIntoView();
    const { y } = $('#row22').getBoundingClientRect();
    $('#row22').focus();
    await pressAndSettle('Enter');
    await resize(1000);
    expect(shown()).to.eql(['list', 'detail']);
    await resize(400);
    expect(shown()).to.eql(['detail']);
    await back();
    expect([shown(), focusName()]).to.eql([['list'], 'row22']);
    expectBox($('#row22'), { y });
  });

  it('follow Back and Forward, with their keys, firing pane-change and no pane-back', async () => {
    const { layout } = await phone();
    for (const key of [1, 'b']) await change(() => layout.navigateTo('detail', key));
    const events = record(layout, 'pane-change', 'pane-back');
    for (const go of [back, back, forward, forward]) await go();
    expect(events.map(({ detail }) => detail.key)).to.eql([1, undefined, 1, 'b']);
    expect(location.href).to.equal(address);
  });

  it('let Back leave from the list', async () => {
    await phone();
    await back();
    expect(leftThePage()).to.be.true;
  });

  it('let Back leave after the back button was used', async () => {
    const { layout, $, shown } = await phone();
    for (const key of [1, 2]) await change(() => layout.navigateTo('detail', key));
    await travel(() => clickOn(part($('#detail-bar'), 'back-button')));
    expect(shown()).to.eql(['list']);
    await back();
    expect(leftThePage()).to.be.true;
  });

  it('do not leave the page when a deep link goes back to the list', async () => {
    const { layout, shown } = await phone('active-pane="detail"');
    await change(() => layout.back());
    expect([shown(), leftThePage()]).to.eql([['list'], false]);
    await back();
    expect(leftThePage()).to.be.true;
  });

  it('need one Back for a row that was pressed twice', async () => {
    const { layout, shown } = await phone();
    for (let i = 0; i < 2; i++) await change(() => layout.navigateTo('detail', 1));
    await back();
    expect(shown()).to.eql(['list']);
  });

  it('keep in step when code goes back and on in one breath', async () => {
    const { layout, shown } = await phone();
    await change(() => layout.navigateTo('detail', 1));
    await travel(() => layout.back() && layout.navigateTo('detail', 2));
    expect(layout.currentKey).to.equal(2);
    await back();
    expect(shown()).to.eql(['list']);
  });

  it("keep a router's own state in every entry", async () => {
    history.replaceState({ router: { page: 7 } }, '');
    const { layout } = await phone();
    await change(() => layout.navigateTo('detail', 1));
    expect(history.state.router).to.eql({ page: 7 });
    await back();
    expect(history.state.router).to.eql({ page: 7 });
  });

  it("keep a router's state that is not an object, and still follow Back", async () => {
    history.replaceState('inbox', '');
    const { layout, shown } = await phone();
    await change(() => layout.navigateTo('detail', 1));
    await back();
    expect([history.state, shown()]).to.eql(['inbox', ['list']]);
  });

  it('stay put for a link within the page, and for Back from it', async () => {
    const { layout, shown } = await phone();
    await change(() => layout.navigateTo('detail', 1));
    await travel(() => (location.hash = 'detail-field'));
    expect(shown()).to.eql(['detail']);
    await back();
    expect(shown()).to.eql(['detail']);
    await back();
    expect(shown()).to.eql(['list']);
  });

  it('let Back leave after a row that is a link within the page, and the back button', async () => {
    const { layout, $, shown } = await measured(
      `<list-detail-layout browser-history>${pane('list', '<a href="#message-1">Lunch</a>')}${pane('detail')}</list-detail-layout>`,
      { width: 400 },
    );
    $('a').addEventListener('click', () => layout.navigateTo('detail', 1));
    await clickOn($('a'));
    await until(() => location.hash === '#message-1');
    expect(shown()).to.eql(['detail']);
    await travel(() => clickOn(part($('#detail-bar'), 'back-button')));
    expect(shown()).to.eql(['list']);
    await back();
    expect(leftThePage(), 'Back leaves, and does not reopen the message').to.be.true;
  });

  it('open a stored state of format 1', async () => {
    history.replaceState(
      JSON.parse(
        '{"adaptive-scaffold:mail":{"v":1,"stack":[{"pane":"list"},{"pane":"detail","key":"m42"}],"depth":0}}',
      ),
      '',
    );
    const { layout, shown } = await phone('id="mail"');
    expect([shown(), layout.currentKey, layout.canGoBack]).to.eql([['detail'], 'm42', true]);
  });

  it('open a stored two-pane state of format 1', async () => {
    history.replaceState(
      JSON.parse(
        '{"adaptive-scaffold:two-pane-layout":{"v":1,"stack":[{"pane":""},{"pane":"album","side":"first"},{"pane":"photo","side":"second"}],"depth":0}}',
      ),
      '',
    );
    const { layout } = await twoPane({ attributes: 'browser-history' });
    expect([layout.firstRoute, layout.secondRoute]).to.eql(['album', 'photo']);
  });

  it('start at the list when the stored state cannot be read', async () => {
    const stacks = [[], [null], [{ pane: 'detail' }], [{ pane: 'list' }, { pane: 'gone' }], 'list'];
    for (const saved of [
      7,
      { v: 2, stack: [{ pane: 'list' }, { pane: 'detail' }] },
      ...stacks.map((stack) => ({ v: 1, stack, depth: 0 })),
    ]) {
      history.replaceState({ 'adaptive-scaffold:mail': saved }, '');
      const { shown } = await phone('id="mail"');
      expect(shown(), JSON.stringify(saved)).to.eql(['list']);
      unmount();
    }
  });

  it('walk the routes of a two-pane layout, and skip those that popUpTo removed', async () => {
    const { layout, shown } = await twoPane({ width: 400, attributes: 'browser-history' });
    for (const route of ['album', 'photo']) await change(() => layout.navigateTo(route));
    await travel(() => layout.navigateTo('welcome', { popUpTo: 'album' }));
    await back();
    expect(shown()).to.eql(['album']);
    await forward();
    expect(shown()).to.eql(['welcome']);
  });

  it('of two layouts go back in the order that they went on', async () => {
    const [first, second] = [await phone('id="a"'), await phone('id="b"')];
    for (const { layout } of [first, second]) await change(() => layout.navigateTo('detail'));
    await back();
    expect([first.shown(), second.shown()]).to.eql([['detail'], ['list']]);
    await back();
    expect([first.shown(), second.shown()]).to.eql([['list'], ['list']]);
  });

  it('leave the history alone without the attribute, and once it is removed', async () => {
    const { layout } = await listDetail({ width: 400 });
    await change(() => layout.navigateTo('detail', 1));
    expect(history.state).to.be.null;
    await assign(layout, { browserHistory: true });
    await assign(layout, { browserHistory: false });
    layout.navigateTo('detail', 2);
    await settle();
    await back();
    expect([leftThePage(), layout.currentKey]).to.eql([true, 2]);
  });

  it('still follow Back after the layout was moved', async () => {
    const { layout, element, shown } = await phone();
    await change(() => layout.navigateTo('detail', 1));
    await change(() => element.append(layout));
    await back();
    expect(shown()).to.eql(['list']);
  });
});
