import { expect } from '@open-wc/testing';
import { rect, settle } from '../harness/page.js';
import { change, clickOn } from '../harness/user.js';
import { lines, listDetail, PANES, PLACES, scaffold, SCROLLING } from './long-pages.js';
import { addToBody, cleanUpPages, DESKTOP, expectAt, expectInView, openPage, readTo, topOf } from './whole-window.js';

const HOME = location.href;
const VIEW = `<div id="view">${lines('inbox')}</div>`;

function addressOf(view, fragment = '') {
  const url = new URL(HOME);
  url.searchParams.set('view', view);
  url.hash = fragment;
  return url;
}

/** Goes through the browser's history, and waits until the page has answered. */
async function traverse(steps) {
  await new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The browser did not move through its history.')), 3000);
    addEventListener('popstate', () => resolve(clearTimeout(timer)), { once: true });
    history.go(steps);
  });
  await settle();
  await settle();
}

describe('restore-scroll', () => {
  let listening;

  cleanUpPages();
  beforeEach(() => {
    listening = new AbortController();
    history.pushState(null, '', addressOf('inbox'));
  });
  afterEach(() => {
    listening.abort();
    history.replaceState(null, '', HOME);
    sessionStorage.clear();
  });

  /** A router that fills `#view` with rows named after the view. While `slow`, they come only with `arrive()`. */
  function routerFor($, onRoute) {
    const router = {
      slow: false,
      arrive: () => change(fill),
      push: (view, { state = null, fragment } = {}) =>
        change(() => {
          history.pushState(state, '', addressOf(view, fragment));
          route();
        }),
      /** As `push`, but by a link. Without the Navigation API, some changes of the query show in no other way. */
      follow: (view) => {
        const link = addToBody('a', { href: addressOf(view), onclick: (event) => event.preventDefault() });
        link.click();
        return router.push(view);
      },
    };
    const current = () => new URLSearchParams(location.search).get('view');
    const fill = () => ($('#view').innerHTML = lines(current()));
    function route() {
      if (router.slow) $('#view').textContent = 'Loading';
      else fill();
      onRoute?.(current());
    }
    addEventListener('popstate', route, { signal: listening.signal });
    return router;
  }

  for (const scrolling of SCROLLING) {
    describe(`with scrolling="${scrolling}"`, () => {
      async function openApp(body = PLACES['a pane container'](VIEW), { onRoute, ...options } = {}) {
        const $ = await openPage(scaffold(body, `restore-scroll scrolling="${scrolling}"`), options);
        return { $, router: routerFor($, onRoute) };
      }

      for (const [place, wrap, options] of [
        ...Object.entries(PLACES),
        ['a shadow root', PLACES['a pane container'], { shadow: true }],
      ]) {
        it(`in ${place}, a new entry starts at the top, and Back and Forward return`, async () => {
          const { $, router } = await openApp(wrap(VIEW), options);
          const start = topOf($('#inbox0'));
          const inbox = await readTo($('#inbox70'));
          await router.push('sent');
          expectAt($('#sent0'), start, 'in the new entry');
          const sent = await readTo($('#sent30'));
          await traverse(-1);
          expectAt($('#inbox70'), inbox, 'after Back');
          await traverse(1);
          expectAt($('#sent30'), sent, 'after Forward');
        });
      }

      it('two entries with one address each have their own position', async function () {
        if (!window.navigation) this.skip(); // Entries then go by their address.
        const { $, router } = await openApp();
        const first = await readTo($('#inbox70'));
        await router.push('sent');
        await router.push('inbox');
        expectInView($('#inbox0'));
        await readTo($('#inbox20'));
        await traverse(-2);
        expectAt($('#inbox70'), first);
      });

      it('Forward returns when the browser has lost track of its entries, as Firefox can', async function () {
        if (!window.navigation) this.skip();
        const { $, router } = await openApp();
        await router.push('sent');
        const sent = await readTo($('#sent30'));
        await traverse(-1);
        Object.defineProperty(navigation, 'currentEntry', { value: null, configurable: true });
        listening.signal.addEventListener('abort', () => delete navigation.currentEntry);
        await traverse(1);
        expectAt($('#sent30'), sent);
      });

      it('a new entry starts at its fragment', async () => {
        const { $, router } = await openApp();
        await readTo($('#inbox20'));
        await router.push('sent', { fragment: 'sent80' });
        expect(topOf($('#sent80')) - rect($('#top')).bottom).to.be.within(-1, 16);
      });

      it('a fragment that names nothing is the top', async () => {
        const { $, router } = await openApp();
        await readTo($('#inbox70'));
        await router.push('sent', { fragment: '/no/such%part' });
        expectInView($('#sent0'));
      });

      it('Back from a link within the page returns to the link', async () => {
        const body = PLACES['a pane container'](`${lines('above', 30)}<a id="link" href="#row80">Notes</a>${lines()}`);
        const $ = await openPage(scaffold(body, `restore-scroll scrolling="${scrolling}"`));
        const before = await readTo($('#link'));
        await clickOn($('#link'));
        expectInView($('#row80'));
        await traverse(-1);
        expectAt($('#link'), before);
      });

      it('Back returns when the content comes late', async () => {
        const { $, router } = await openApp();
        const before = await readTo($('#inbox70'));
        await router.push('sent');
        router.slow = true;
        await traverse(-1);
        await router.arrive();
        expectAt($('#inbox70'), before);
      });

      it('a fragment is found when the content comes late', async () => {
        const { $, router } = await openApp();
        router.slow = true;
        await router.push('sent', { fragment: 'sent80' });
        await router.arrive();
        expectInView($('#sent80'));
      });

      it('a position that still waits for its content is not given to the next entry', async () => {
        const { $, router } = await openApp();
        await readTo($('#inbox70'));
        await router.push('sent');
        router.slow = true;
        await traverse(-1);
        await router.follow('drafts');
        await router.arrive();
        expectInView($('#drafts0'));
      });

      it('content that grows after the return does not pull the reader back', async () => {
        const { $, router } = await openApp();
        await readTo($('#inbox70'));
        await router.push('sent');
        await traverse(-1);
        const reading = await readTo($('#inbox20'));
        await change(() => $('#view').insertAdjacentHTML('beforeend', lines('more')));
        expectAt($('#inbox20'), reading);
      });

      it('Back returns when the router builds a new pane container for each view', async () => {
        const $ = await openPage(
          scaffold(`<pane-container>${lines('inbox')}</pane-container>`, `restore-scroll scrolling="${scrolling}"`),
        );
        const show = (view) => ($('pane-container').outerHTML = `<pane-container>${lines(view)}</pane-container>`);
        addEventListener('popstate', () => show('inbox'), { signal: listening.signal });
        const before = await readTo($('#inbox70'));
        history.pushState(null, '', addressOf('sent'));
        await change(() => show('sent'));
        await traverse(-1);
        expectAt($('#inbox70'), before);
      });

      it('replaceState moves nothing, and loses no position', async () => {
        const { $, router } = await openApp();
        const before = await readTo($('#inbox70'));
        await change(() => history.replaceState({ filter: 'new' }, '', `${addressOf('inbox')}&filter=new`));
        expectAt($('#inbox70'), before, 'after replaceState');
        await router.follow('sent');
        await readTo($('#sent10'));
        await traverse(-1);
        expectAt($('#inbox70'), before, 'after Back');
      });

      it("leaves a router's state intact, whatever its type", async () => {
        const { $, router } = await openApp();
        for (const state of [{ idx: 1, usr: { from: 'inbox' } }, 'sent', [1, 2]]) {
          const expectIntact = () =>
            state.idx ? expect(history.state).to.deep.include(state) : expect(history.state).to.eql(state);
          await router.push('sent', { state });
          const before = await readTo($('#sent70'));
          expectIntact();
          await router.push('drafts');
          await readTo($('#drafts10'));
          await traverse(-1);
          expectIntact();
          expectAt($('#sent70'), before, `with the state ${JSON.stringify(state)}`);
        }
      });

      it('Back returns to the list that a detail took the place of', async () => {
        const { $, router } = await openApp(listDetail(lines('item'), VIEW), {
          onRoute: (view) => ($('#layout').activePane = view === 'inbox' ? 'list' : 'detail'),
        });
        const list = await readTo($('#item70'));
        await router.push('letter');
        expectInView($('#letter0'));
        const letter = await readTo($('#letter40'));
        await traverse(-1);
        expectAt($('#item70'), list, 'after Back');
        await traverse(1);
        expectAt($('#letter40'), letter, 'after Forward');
      });

      it('without the attribute, a new entry moves nothing', async () => {
        const $ = await openPage(scaffold(PLACES['a pane container'](VIEW), `scrolling="${scrolling}"`));
        const before = await readTo($('#inbox70'));
        await routerFor($).push('sent');
        expectAt($('#sent70'), before);
      });

      it('starts and stops with the property, and undoes what it did to the history', async () => {
        const $ = await openPage(scaffold(PLACES['a pane container'](VIEW), `scrolling="${scrolling}"`));
        const router = routerFor($);
        const { scrollRestoration } = history;
        await change(() => ($('#app').restoreScroll = true));
        await readTo($('#inbox70'));
        await router.push('sent');
        expectInView($('#sent0'));
        await change(() => ($('#app').restoreScroll = false));
        const before = await readTo($('#sent70'));
        await router.push('drafts');
        expectAt($('#drafts70'), before);
        expect(history.scrollRestoration).to.equal(scrollRestoration);
      });
    });
  }

  it('a new pane that the page scrolls by itself stays there', async () => {
    const $ = await openPage(scaffold(`<pane-container>${lines('inbox')}</pane-container>`, 'restore-scroll'));
    history.pushState(null, '', addressOf('chat'));
    $('pane-container').outerHTML = `<pane-container>${lines('chat')}</pane-container>`;
    await $('pane-container').updateComplete;
    expectAt($('#chat70'), await readTo($('#chat70')));
    expectInView($('#chat70'));
  });

  it('a body that was a list two entries ago starts at the top', async () => {
    const $ = await openPage(scaffold(`${VIEW}<p id="beside" slot="secondary-body">Notes</p>`, 'restore-scroll'), {
      width: DESKTOP,
    });
    const router = routerFor($, (view) => ($('#beside').hidden = view !== 'inbox'));
    await readTo($('#inbox20'));
    await router.push('sent');
    await readTo($('#sent70'));
    await router.push('inbox');
    expectInView($('#inbox0'));
  });

  for (const [kind, pane] of Object.entries(PANES)) {
    it(`a list that stays on screen stays where it is, with ${kind}`, async () => {
      const markup = scaffold(listDetail(lines('item'), VIEW, { pane }), 'restore-scroll');
      const $ = await openPage(markup, { width: DESKTOP });
      const router = routerFor($, () => ($('#layout').activePane = 'detail'));
      await router.push('first');
      const list = await readTo($('#item70'));
      const first = await readTo($('#first40'));
      await router.push('second');
      expectAt($('#item70'), list, 'in the new entry');
      expectInView($('#second0'));
      await traverse(-1);
      expectAt($('#item70'), list, 'after Back');
      expectAt($('#first40'), first, 'after Back');
    });
  }
});
