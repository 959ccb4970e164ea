import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { recipes } from './harness/recipes.js';
import { pageOf } from './harness/shell.js';
import { bundle, visits, WIDTHS } from './harness/visits.js';
import { shell } from './lit-ssr/app.js';

const PLACES = {
  'the page': { template: shell, inside: '' },
  "a user's element": { template: () => html`<mail-app></mail-app>`, inside: 'mail-app >>> ' },
};

const onServer = (template) => collectResultSync(render(template()));

/** Runs in the page. Each element of every tree, with its box. */
function boxes() {
  const inside = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? inside(each.shadowRoot) : [])]);
  return inside(document.body)
    .filter((element) => !element.matches('style'))
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return `${element.localName} ${element.id || element.part}: ${[x, y, width, height].map(Math.round)}`;
    });
}

describe("Lit's server renderer", () => {
  const [imports] = recipes('Server rendering with Lit', 'js');
  const visit = visits(async () => ({
    '/app.js': await bundle(`${imports}
      import { render } from 'lit';
      import { shell } from './lit-ssr/app.js';
      window.renderShell = () => render(shell(), document.body);`),
  }));

  it("gives a user's element a screen on the server", { timeout: 10_000 }, () => {
    const text = onServer(() => html`<unread-count></unread-count>`).replaceAll(/<!--.*?-->/g, '');
    assert.match(text, /<button\s*>0 expanded<\/button>/);
  });

  for (const [name, { template, inside }] of Object.entries(PLACES)) {
    const files = {
      '/index.html': () => pageOf(onServer(template)),
      '/client.html': pageOf(inside && '<mail-app></mail-app>'),
    };

    for (const [width, sizeClass] of [
      [WIDTHS.bar, 'compact'],
      [WIDTHS.drawer, 'large'],
    ]) {
      visit(`wakes a shell in ${name} at ${width} px`, { files, width }, async ({ page, click, sees, resize }) => {
        const textOf = async (selector) => (await sees(selector)).evaluate(({ textContent }) => textContent);
        const button = (id) => `${inside}#${id} >>> button`;

        assert.equal(await textOf(button('in-pane')), `0 ${sizeClass}`);
        await click(button('in-pane'));
        assert.equal(await textOf(button('in-pane')), `1 ${sizeClass}`);
        await click(`${inside}#sent`);
        assert.equal(await page.$eval(`${inside}adaptive-navigation`, ({ value }) => value), 'sent');
        await click(`${inside}#opener`);
        await click(button('in-sheet'));
        await resize(WIDTHS.rail);
        assert.equal(await textOf(button('in-sheet')), '1 medium');
        assert.equal(await page.$eval(`${inside}adaptive-scaffold`, (app) => app.navigationMode), 'rail');
      });

      visit(
        `ends as the browser alone would render it, in ${name} at ${width} px`,
        { files, width },
        async ({ page, site, sees }) => {
          const hydrated = await page.evaluate(boxes);
          await page.goto(`${site.origin}/client.html`);
          if (!inside) await page.evaluate(() => void window.renderShell());
          await sees(`${inside}#in-pane`);
          assert.deepEqual(hydrated, await page.evaluate(boxes));
        },
      );
    }
  }
});
