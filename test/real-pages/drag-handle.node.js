// The browser tests run with hidden scrollbars in Chromium, so these start a browser whose scrollbars take room.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, rest, tabs } from '../harness/built-pages.js';
import { rows } from '../harness/sample-page.js';

const LAYOUTS = {
  'list-detail-layout': ['list', 'detail'],
  'supporting-pane-layout': ['main', 'supporting'],
  'two-pane-layout': ['home', 'album'],
};

describe('a scrollbar beside the drag handle', () => {
  const newTab = tabs({ ignoreDefaultArgs: ['--hide-scrollbars'] });

  for (const [tag, [first, second]] of Object.entries(LAYOUTS)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`scrolls its pane when it is pulled at mid-height, in a ${tag} (${dir})`, async () => {
        const body = `<adaptive-scaffold dir="${dir}"><${tag} resizable>
          <pane-container id="first" slot="${first}">${rows(100)}</pane-container>
          <pane-container slot="${second}">Lunch</pane-container>
        </${tag}></adaptive-scaffold>`;
        const { page, origin } = await newTab({ '/index.html': documentOf(body) }, { width: 1100 });
        await page.goto(origin);
        await rest(page);
        const read = () =>
          page.$eval('#first', ({ scroller }) => ({
            ...scroller.getBoundingClientRect().toJSON(),
            scrollTop: scroller.scrollTop,
          }));

        // Halfway down, the thumb is level with the handle's grip.
        await page.$eval('#first', ({ scroller }) => {
          scroller.scrollTop = (scroller.scrollHeight - scroller.clientHeight) / 2;
        });
        await rest(page);
        const before = await read();
        const x = dir === 'rtl' ? before.left + 5 : before.right - 5;
        const y = before.top + before.height / 2;
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x, y + 100, { steps: 4 });
        await page.mouse.up();
        await rest(page);

        const after = await read();
        assert.equal(after.width, before.width);
        assert.ok(after.scrollTop > before.scrollTop + 300, `from ${before.scrollTop} to ${after.scrollTop}`);
      });
    }
  }
});
