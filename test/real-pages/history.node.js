// Each test needs a tab's history to itself, and some need the Navigation API to refuse a step.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';

const FRAME = '<iframe title="Preview" src="/one.html"></iframe>';

/** Each layout's first pane, and the two that a user can open from it. */
const LAYOUTS = {
  'list-detail-layout': ['list', 'detail', 'extra'],
  'two-pane-layout': ['home', 'album', 'photo'],
};

for (const [tag, [start, second, third]] of Object.entries(LAYOUTS)) {
  describe(`a ${tag} with browser-history`, () => {
    const newTab = tabs();

    /** Loads a phone's page, and opens the second pane. */
    async function arrive({ inside = '', outside = '' } = {}) {
      const layout = `<${tag} id="panes" browser-history style="height:400px">
        <p slot="${start}">Start</p><div slot="${second}">Second ${inside}</div><p slot="${third}">Third</p>
      </${tag}>`;
      const { page, origin, problems } = await newTab({
        '/index.html': documentOf(layout + outside),
        '/one.html': 'One',
        '/two.html': 'Two',
      });
      await page.goto(origin);

      const act = async (...script) => {
        await page.$eval('#panes', ...script);
        await rest(page);
      };
      const open = (pane) => act((panes, pane) => panes.navigateTo(pane), pane);
      const waitFor = (what, condition, ...args) =>
        page.waitForFunction(condition, { timeout: 3000 }, ...args).catch(() => assert.fail(`Never: ${what}`));
      const shows = (pane) =>
        waitFor(`${pane} shows`, (pane) => document.querySelector(`[slot=${pane}]`).checkVisibility(), pane);

      /** A new step gets its entry, in the stored format, and the browser's Back and Forward walk it. */
      async function expectNextStepWorks() {
        await open(third);
        await waitFor(
          'the next step is in the history',
          (pane) => history.state?.['adaptive-scaffold:panes']?.stack.at(-1).pane === pane,
          third,
        );
        await page.evaluate(() => history.back());
        await waitFor(
          'Back leaves that step',
          (pane) => !document.querySelector(`[slot=${pane}]`).checkVisibility(),
          third,
        );
        await page.evaluate(() => history.forward());
        await shows(third);
        assert.deepEqual(problems, []);
      }

      await open(second);
      return { page, act, shows, expectNextStepWorks, back: () => act((panes) => panes.back()) };
    }

    for (const [place, options] of Object.entries({ in: { inside: FRAME }, beside: { outside: FRAME } })) {
      it(`goes back and on after an iframe ${place} it has navigated`, async () => {
        const { page, back, shows, expectNextStepWorks } = await arrive(options);
        await page.$eval(
          'iframe',
          (frame) =>
            new Promise((resolve) => {
              frame.onload = () => resolve();
              frame.contentWindow.location.assign('/two.html');
            }),
        );
        await back();
        await shows(start);
        await expectNextStepWorks();
      });
    }

    it('goes on after a router has refused the step back', async () => {
      const { page, back, expectNextStepWorks } = await arrive();
      await page.evaluate(() => {
        window.refused = new Promise((resolve) => {
          navigation.addEventListener('navigate', (event) => resolve(event.preventDefault()), { once: true });
        });
      });
      await back();
      await page.evaluate(() => window.refused);
      await expectNextStepWorks();
    });

    it('goes on after a router has redirected the step back', async () => {
      const { page, back, expectNextStepWorks } = await arrive();
      await page.evaluate(() => {
        addEventListener('popstate', () => history.replaceState({ router: 1 }, '', '#sign-in'), { once: true });
      });
      await back();
      await page.waitForFunction(() => location.hash === '#sign-in');
      await expectNextStepWorks();
    });

    it('keeps a step that it takes just before it is moved', async () => {
      const { page, act, shows } = await arrive();
      await act((panes, pane) => {
        panes.navigateTo(pane);
        document.body.append(panes);
      }, third);
      await shows(third);
      await page.evaluate(() => history.back());
      await shows(second);
    });

    it('follows Back after it was moved in the middle of a step', async () => {
      const { page, act, shows, expectNextStepWorks } = await arrive();
      await page.evaluate(() => addEventListener('popstate', () => (window.arrived = true)));
      await act((panes) => {
        panes.back();
        document.body.append(panes);
      });
      await page.waitForFunction(() => window.arrived);
      await rest(page);
      await shows(start);
      await expectNextStepWorks();
    });
  });
}
