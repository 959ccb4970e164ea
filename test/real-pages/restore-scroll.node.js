import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';
import { lines, listDetail, PLACES, scaffold, SCROLLING } from './long-pages.js';

const topOf = (page, selector) => page.$eval(selector, (row) => Math.round(row.getBoundingClientRect().y));

async function readTo(page, selector) {
  await page.$eval(selector, (row) => row.scrollIntoView({ block: 'center' }));
  await rest(page);
  return topOf(page, selector);
}

async function expectAt(page, selector, top) {
  await rest(page);
  const seen = await topOf(page, selector);
  assert.ok(Math.abs(seen - top) <= 1, `${selector} is at ${seen} px, not ${top}.`);
}

describe('restore-scroll, across loads', () => {
  // A page that comes back from that cache has lost nothing.
  const newTab = tabs({ args: ['--disable-back-forward-cache'] });

  async function open(markup, { fragment = '', prepare, ...size } = {}) {
    const html = documentOf(markup);
    const tab = await newTab({ '/index.html': html, '/other.html': html }, size);
    if (prepare) await tab.page.evaluateOnNewDocument(prepare);
    await tab.page.goto(`${tab.origin}/${fragment}`);
    await rest(tab.page);
    return tab;
  }

  for (const scrolling of SCROLLING) {
    describe(`with scrolling="${scrolling}"`, () => {
      const app = (content = lines(), place = 'a pane container') =>
        scaffold(PLACES[place](content), `restore-scroll scrolling="${scrolling}"`);

      for (const place of ['the body', 'a pane container in a layout', 'a plain pane']) {
        it(`a reload returns to the position in ${place}`, async () => {
          const { page, problems } = await open(app(lines(), place));
          const before = await readTo(page, '#row70');
          await page.reload();
          await expectAt(page, '#row70', before);
          assert.deepEqual(problems, []);
        });
      }

      it('another page starts at the top, Back returns, and a new visit starts at the top', async () => {
        const { page, origin } = await open(app());
        const start = await topOf(page, '#row0');
        const before = await readTo(page, '#row70');
        await page.goto(`${origin}/other.html`);
        await expectAt(page, '#row0', start);
        await page.goBack();
        await expectAt(page, '#row70', before);
        await page.goto(`${origin}/other.html`);
        await page.goto(origin);
        await expectAt(page, '#row0', start);
      });

      it('a reload prefers the position to the fragment', async () => {
        const { page } = await open(app(), { fragment: '#row20' });
        const before = await readTo(page, '#row100');
        await page.reload();
        await expectAt(page, '#row100', before);
      });

      it('a reload returns when the content comes late', async () => {
        const { page } = await open(app('<div id="view">Loading</div>'));
        const fill = () => page.$eval('#view', (view, rows) => (view.innerHTML = rows), lines());
        await fill();
        const before = await readTo(page, '#row70');
        await page.reload();
        await rest(page);
        await fill();
        await expectAt(page, '#row70', before);
      });

      it('a reload returns beside a router that replaces the state as it starts', async () => {
        const router = `<script>addEventListener('DOMContentLoaded', () => history.replaceState({ idx: 0 }, ''))</script>`;
        const { page } = await open(app() + router);
        const before = await readTo(page, '#row70');
        await page.reload();
        await expectAt(page, '#row70', before);
        assert.equal(await page.evaluate(() => history.state.idx), 0);
      });

      it('raises no error when storage is refused', async () => {
        const prepare = () =>
          Object.defineProperty(window, 'sessionStorage', {
            get() {
              throw new DOMException('Refused', 'SecurityError');
            },
          });
        const { page, problems } = await open(app(), { prepare });
        await readTo(page, '#row70');
        await page.reload();
        await rest(page);
        assert.deepEqual(problems, []);
      });
    });
  }

  it('a reload returns to the position of each of two panes', async () => {
    const { page } = await open(scaffold(listDetail(lines('item'), lines()), 'restore-scroll'), { width: 1100 });
    const [list, detail] = [await readTo(page, '#item70'), await readTo(page, '#row30')];
    await page.reload();
    await expectAt(page, '#item70', list);
    await expectAt(page, '#row30', detail);
  });
});
