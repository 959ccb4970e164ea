import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { pageOf, shell } from './harness/shell.js';
import { bundle, visits, WIDTHS } from './harness/visits.js';

const APP = `
  import '@material/web/dialog/dialog.js';
  import 'adaptive-scaffold';
  import '@material/web/menu/menu.js';
  import '@material/web/menu/menu-item.js';
  import '@material/web/select/outlined-select.js';
  import '@material/web/select/select-option.js';`;

const DIALOG = `
  <button id="show" onclick="rename.show()">Rename</button>
  <md-dialog id="rename">
    <div slot="headline">Rename</div>
    <form slot="content" id="form" method="dialog"><input id="name" aria-label="Name"></form>
    <div slot="actions"><button id="hide" form="form">Done</button></div>
  </md-dialog>`;

const ORDERS = ['newest', 'oldest', 'largest'];

const SELECT = `
  <md-outlined-select id="show" aria-label="Order" style="min-width: 0; width: 72px"
      onchange="document.title = this.value">
    ${ORDERS.map((order) => `<md-select-option id="${order}" value="${order}">${order}</md-select-option>`).join('')}
  </md-outlined-select>`;

const MENU = `
  <button id="show" onclick="menu.show()">Order</button>
  <md-menu id="menu" anchor="show" positioning="popover">
    ${ORDERS.map((order) => `<md-menu-item id="${order}" onclick="document.title = this.id">${order}</md-menu-item>`).join('')}
  </md-menu>`;

/** For each region, the widths to pass through. A bar has no header, so the rail's controls are not tried there. */
const REGIONS = [
  { name: 'a pane', region: 'pane', widths: [WIDTHS.drawer, WIDTHS.bar, WIDTHS.extendedRail] },
  { name: 'a sheet', region: 'sheet', widths: [WIDTHS.drawer, WIDTHS.bar, WIDTHS.extendedRail] },
  { name: 'the rail', region: 'rail', widths: [WIDTHS.rail, WIDTHS.drawer, WIDTHS.rail] },
  { name: 'the app bar', region: 'appBar', widths: [WIDTHS.drawer, WIDTHS.bar, WIDTHS.rail] },
];

const menuOf = (page) =>
  page.evaluateHandle(
    () => document.querySelector('md-menu') ?? document.querySelector('#show').shadowRoot.querySelector('md-menu'),
  );

/** Does what opens or closes one of Material's surfaces, and waits for the event that ends its motion. */
async function awaiting(surface, type, act) {
  const heard = await surface.evaluateHandle((element, name) => {
    const events = [];
    element.addEventListener(name, (event) => events.push(event), { once: true });
    return events;
  }, type);
  await act();
  await surface.frame
    .waitForFunction((events) => events.length, {}, heard)
    .catch(() => assert.fail(`The menu has not ${type}.`));
}

describe('Material Web', () => {
  const visit = visits(async () => ({ '/app.js': await bundle(APP) }));

  async function typeThroughEveryMode({ page, until, click, sees, resize }, widths) {
    await click('#show');
    await click('#name');
    for (const width of widths) {
      await resize(width);
      await sees('#name');
      await page.keyboard.type('a');
    }
    await until(() => document.querySelector('#name').value, 'a'.repeat(widths.length));
    await click('#hide');
    await until(() => document.querySelector('#rename').open, false);
  }

  for (const { name, region, widths } of REGIONS) {
    const setting = (markup) => ({ files: { '/index.html': pageOf(shell({ [region]: markup })) }, width: widths[0] });

    visit(`keeps a dialog in ${name} in view and in use through every mode`, setting(DIALOG), async (user) => {
      if (region === 'sheet') await user.click('#opener');
      await typeThroughEveryMode(user, [WIDTHS.extendedRail, WIDTHS.bar, WIDTHS.rail, WIDTHS.drawer]);
      if (region === 'sheet') await user.until(() => document.querySelector('#sheet').open, true);
      await user.click('#sent');
      await user.until(() => document.querySelector('#navigation').value, 'sent');
    });

    for (const [control, markup] of Object.entries({ select: SELECT, menu: MENU })) {
      visit(`offers a ${control} in ${name}, across a resize`, setting(markup), async (user) => {
        const { page, until, click, sees, resize } = user;
        if (region === 'sheet') await click('#opener');
        const menu = await menuOf(page);
        const open = () => awaiting(menu, 'opened', () => click('#show'));

        for (const [step, order] of ORDERS.entries()) {
          await open();
          await resize(widths[step]);
          // A menu closes when it loses focus, which a change of mode may bring about. One that stays must show.
          if (!(await menu.evaluate((element) => element.open))) await open();
          for (const each of ORDERS) await sees(`#${each}`);
          assert.equal(await page.$eval(`#${order}`, (item) => getComputedStyle(item).textAlign), 'start');
          await awaiting(menu, 'closed', () => click(`#${order}`));
          await until(() => document.title, order);
        }
      });
    }
  }

  const inDetail = shell({ detail: DIALOG });
  visit(
    'keeps a dialog in view when its pane loses its column',
    { files: { '/index.html': pageOf(inDetail) } },
    async (user) => {
      await typeThroughEveryMode(user, [WIDTHS.rail, WIDTHS.bar]);
      await user.click('#sent');
      await user.until(() => document.querySelector('#navigation').value, 'sent');
    },
  );
});
