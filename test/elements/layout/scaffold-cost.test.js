import { expect } from '@open-wc/testing';
import { emulateMedia, engine, layoutCount, resetEmulation, setViewport } from '../../harness/browser.js';
import { animations, mount, painted, record, settle, unmount } from '../../harness/page.js';
import { destinations, navigation, SAMPLE_PAGE } from '../../harness/sample-page.js';
import { errorsOf, hasState, recordRenders, shell, SLOW } from '../../harness/shell.js';
import { assign, until } from '../../harness/user.js';

afterEach(unmount);
afterEach(resetEmulation);

describe('the cost of the sample page', () => {
  it('is no render and no event for a resize that crosses nothing', async () => {
    const { box, $$, resize } = await mount(SAMPLE_PAGE, { width: 1300 });
    const renders = recordRenders(box);
    const events = $$('*').map((each) =>
      record(each, 'screen-change', 'navigation-change', 'pane-change', 'open-change'),
    );
    for (const width of [1310, 1350.5, 1430]) await resize(width, width / 2);
    await setViewport({ width: 1500 });
    expect([renders, events.flat().length]).to.eql([[], 0]);
  });

  it('is no render when the page adds rows', async () => {
    const { box, $ } = await mount(SAMPLE_PAGE);
    const renders = recordRenders(box);
    $('#list').firstElementChild.innerHTML = '<a href="#one" hidden>One</a>';
    $('a').hidden = false;
    await settle();
    expect(renders).to.eql([]);
  });

  it('is no render of a destination at a threshold that leaves the mode as it is', async () => {
    const { box, resize } = await mount(SAMPLE_PAGE, { width: 1300 });
    const renders = recordRenders(box);
    await resize(1450);
    expect(renders).to.include('adaptive-scaffold').and.not.to.include('nav-destination');
  });

  it('is no render when content scrolls under the app bar', async () => {
    const { box, $ } = await mount(SAMPLE_PAGE, { width: 400 });
    const renders = recordRenders(box);
    $('#list').scroller.scrollTo(0, 200);
    await until(() => hasState($('#top'), 'scrolled'));
    await settle();
    expect(renders).to.eql([]);
  });

  it('is no observer loop error in a sweep', async () => {
    const { size } = await mount(SAMPLE_PAGE.replace('id="filters"', 'open mode="standard"'));
    const errors = await errorsOf(async () => {
      for (const width of [320, 599, 600, 839, 840, 1199, 1200, 1600, 1199, 839, 599, 1700, 320]) {
        size(width);
        await painted();
      }
    });
    expect(errors).to.eql([]);
  });

  describe('in layouts', () => {
    before(function () {
      if (engine !== 'chromium') this.skip(); // Only Chromium counts its layouts.
    });

    it('is at most two for a crossing under reduced motion', async () => {
      await emulateMedia({ reducedMotion: 'reduce' });
      const { size } = await mount(SAMPLE_PAGE, { width: 400 });
      const counts = [];
      for (const width of [700, 1000, 1300, 1700, 1300, 1000, 700, 400]) {
        const before = await layoutCount();
        size(width);
        for (let i = 0; i < 3; i++) await painted();
        counts.push((await layoutCount()) - before);
      }
      expect(Math.max(...counts), counts.join()).to.be.at.most(2);
    });

    const MOTIONS = {
      'a bar becomes a rail': [400, ({ size }) => size(700)],
      'a rail becomes a bar': [700, ({ size }) => size(400)],
      'a rail becomes a drawer': [700, ({ size }) => size(1300)],
      'the indicator moves': [1300, ({ $ }) => $('#sent').click()],
      'the modal drawer opens': [700, ({ element }) => element.toggleNavigation()],
      'the secondary body enters': [
        1300,
        ({ element }) => element.insertAdjacentHTML('beforeend', '<p slot="secondary-body">Aside</p>'),
      ],
    };
    for (const [name, [width, start]] of Object.entries(MOTIONS)) {
      it(`is none for each frame while ${name}`, async () => {
        start(await mount(SAMPLE_PAGE.replace('id="app"', SLOW), { width }));
        for (let i = 0; i < 3; i++) await painted();
        const running = animations();
        const before = await layoutCount();
        for (let i = 0; i < 8; i++) {
          for (const animation of running) animation.currentTime += 30_000;
          await painted();
        }
        expect(running.length).to.be.above(0);
        expect((await layoutCount()) - before).to.be.at.most(1);
      });
    }
  });
});

describe('the cost of a navigation', () => {
  it('is a render of two destinations when the selection moves', async () => {
    const page = await shell({ width: 1300, primary: navigation(destinations(12)) });
    const renders = recordRenders(page.box);
    await assign(page.navigation, { value: 'work' });
    expect(page.$$('nav-destination:state(selected)').map(({ id }) => id)).to.eql(['work']);
    expect(renders.filter((tag) => tag === 'nav-destination')).to.have.length(2);
  });

  it('is one render of each destination on loading, also when it is defined before its scaffold', async () => {
    const items = destinations().replaceAll('nav-destination', 'late-destination');
    const late = navigation(items).replaceAll('adaptive-navigation', 'late-navigation');
    const { $ } = await mount(`<late-scaffold>${late}</late-scaffold>`, { width: window.innerWidth });
    const rendered = [];

    customElements.define('late-navigation', class extends customElements.get('adaptive-navigation') {});
    customElements.define('late-scaffold', class extends customElements.get('adaptive-scaffold') {});
    customElements.define(
      'late-destination',
      class extends customElements.get('nav-destination') {
        updated() {
          rendered.push(this.id);
        }
      },
    );
    await settle();
    expect(hasState($('#inbox'), 'selected')).to.be.true;
    expect(rendered).to.eql(['inbox', 'sent', 'drafts']);
  });
});
