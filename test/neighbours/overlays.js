import { describe } from 'node:test';
import { recipes } from './harness/recipes.js';
import { pageOf } from './harness/shell.js';
import { bundle, visits, WIDTHS } from './harness/visits.js';

describe("the manual's menu and toast", () => {
  const visit = visits(async () => ({ '/app.js': await bundle(`import 'adaptive-scaffold';`) }));
  const [menu, toast] = recipes('Menus, pickers and toasts', 'html').map((body) => ({ '/index.html': pageOf(body) }));
  const toasts = () => [...document.querySelectorAll('[popover]')].map(({ textContent }) => textContent);

  for (const width of [WIDTHS.bar, WIDTHS.drawer]) {
    visit(`shows the app bar's menu at ${width} px`, { files: menu, width }, async ({ click, sees }) => {
      await click('[popovertarget]');
      await sees('#order button');
    });

    visit(
      `takes a click on a toast at ${width} px, also from a sheet`,
      { files: toast, width },
      async ({ click, until }) => {
        async function raiseAndDismiss(button, text) {
          await click(button);
          await until(toasts, [text]);
          await click('[popover]');
          await until(toasts, []);
        }
        await raiseAndDismiss('pane-container [onclick]', 'Archived');
        await click('[commandfor]');
        await raiseAndDismiss('side-sheet [onclick]', 'Draft saved');
        await until(() => document.querySelector('side-sheet').open, true);
      },
    );
  }
});
