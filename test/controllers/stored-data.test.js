// These pin the formats in docs/stored-data.md. A change to one needs a new version.
import { expect } from '@open-wc/testing';
import { mount, settle, unmount } from '../harness/page.js';
import { listDetail, pane, rows, twoPane } from '../harness/pane-pages.js';
import { change, until } from '../harness/user.js';

afterEach(() => {
  unmount();
  history.replaceState(null, '');
  sessionStorage.clear();
});

describe('the stored pane history', () => {
  it("is written as version 1, beside a router's state", async () => {
    history.replaceState({ router: 7 }, '');
    const { layout } = await listDetail({ width: 400, attributes: 'id="fruit" browser-history' });
    await change(() => layout.navigateTo('detail', 'Pear'));
    expect(history.state).to.eql({
      router: 7,
      'adaptive-scaffold:fruit': { v: 1, stack: [{ pane: 'list' }, { pane: 'detail', key: 'Pear' }], depth: 1 },
    });
  });

  it('names the side of each route in a two-pane layout', async () => {
    const { layout } = await twoPane({ attributes: 'browser-history' });
    await change(() => layout.navigateTo('album', { pane: 'first' }));
    expect(history.state).to.eql({
      'adaptive-scaffold:two-pane-layout': { v: 1, stack: [{ pane: '' }, { pane: 'album', side: 'first' }], depth: 1 },
    });
  });
});

describe('the stored scroll positions', () => {
  const KEY = 'adaptive-scaffold:scroll:app';
  const entry = () => window.navigation?.currentEntry.key ?? location.href;
  const recordAt = (top, v = 1) => ({
    v,
    entries: [{ entry: entry(), views: { 'body/list/list': { left: 0, top } } }],
  });

  async function openList() {
    const { $ } = await mount(
      `<adaptive-scaffold id="app" restore-scroll>
        <list-detail-layout>${pane('list', rows(60))}</list-detail-layout>
      </adaptive-scaffold>`,
      { width: 400 },
    );
    return $('#list').scroller;
  }

  async function readTo(top) {
    (await openList()).scrollTop = top;
    await settle();
    unmount();
  }

  // A document's first visit restores nothing, and has to wait for the code.
  before(async () => {
    await openList();
    await until(() => {
      window.dispatchEvent(new Event('pagehide'));
      return sessionStorage.getItem(KEY) !== null;
    });
    unmount();
    sessionStorage.clear();
  });

  it('are written as version 1', async () => {
    await readTo(1200);
    expect(JSON.parse(sessionStorage.getItem(KEY))).to.eql(recordAt(1200));
  });

  it('are read from version 1', async () => {
    sessionStorage.setItem(KEY, JSON.stringify(recordAt(900)));
    expect((await openList()).scrollTop).to.equal(900);
  });

  it('leave a later version unread and as it is', async () => {
    const later = JSON.stringify(recordAt(900, 2));
    sessionStorage.setItem(KEY, later);
    expect((await openList()).scrollTop).to.equal(0);
    unmount();
    await readTo(1200);
    expect(sessionStorage.getItem(KEY)).to.equal(later);
  });
});
