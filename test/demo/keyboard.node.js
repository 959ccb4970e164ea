import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PAGES } from './site.js';
import { useSite } from './visitor.js';

const visit = useSite();

describe('mail, by keyboard', () => {
  const panes = (visitor) => visitor.read('list-detail-layout', 'visiblePanes');

  for (const width of [400, 1300]) {
    it(`reads, stars, answers and archives a conversation at ${width} px`, async (t) => {
      const visitor = await visit(t, PAGES.mail, { width });
      await visitor.tabTo(/^Unread\. Ingrid/);
      await visitor.press('Enter');
      assert.deepEqual(await visitor.texts('#thread h2'), ['Cabin for the long weekend']);
      assert.equal(await visitor.read('nav-destination', 'badge'), '3');

      // A pane that replaces the list takes focus in, below its bar.
      await visitor.tabTo(/^Star$/, width === 400 ? 'Shift+Tab' : 'Tab');
      await visitor.press('Space');
      assert.equal(await visitor.read('.threads .star', 'selected'), false);

      await visitor.tabTo(/^Reply$/);
      await visitor.press('Enter');
      await visitor.type('<b>Stew</b>');
      await visitor.tabTo(/^Send$/);
      await visitor.press('Enter');
      assert.equal((await visitor.texts('.paragraph')).at(-1), '<b>Stew</b>');
      assert.equal(await visitor.focused(), 'Reply');

      await visitor.tabBackTo(/^Archive$/);
      await visitor.press('Enter');
      assert.equal((await visitor.texts('.sender'))[0], 'Kwame Mensah');
      await visitor.tabTo(/^Undo$/);
      await visitor.press('Enter');
      assert.equal((await visitor.texts('.sender'))[0], 'Ingrid Solberg');
    });
  }

  it('goes back to the row by the back button, and by the browser after a resize', async (t) => {
    const visitor = await visit(t, PAGES.mail, { width: 400 });
    await visitor.tabTo(/^Priya/);
    await visitor.press('Enter');
    assert.deepEqual(await panes(visitor), ['detail']);
    await visitor.tabBackTo(/^Back$/);
    await visitor.press('Enter');
    assert.match(await visitor.focused(), /^Priya/);

    await visitor.press('Enter');
    await visitor.resize(1300);
    assert.deepEqual(await panes(visitor), ['list', 'detail']);
    await visitor.resize(400);
    assert.deepEqual(await panes(visitor), ['detail']);
    await visitor.page.goBack();
    await visitor.settle();
    assert.deepEqual(await panes(visitor), ['list']);
    assert.match(await visitor.focused(), /^Priya/);
  });

  it('searches, filters, and finds a label in the drawer', async (t) => {
    const visitor = await visit(t, PAGES.mail, { width: 400 });
    await visitor.tabTo(/^Search mail$/);
    await visitor.type('ingrid');
    assert.equal((await visitor.texts('.sender')).length, 2);

    await visitor.tabTo(/^Filters$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Unread$/);
    await visitor.press('Space');
    assert.deepEqual(await visitor.texts('.subject'), ['Cabin for the long weekend']);
    await visitor.tabTo(/^Reset$/);
    await visitor.press('Enter', 'Escape');
    assert.equal(await visitor.focused(), 'Filters');

    await visitor.tabTo(/^More/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Family/);
    await visitor.press('Enter');
    assert.deepEqual(await visitor.texts('.sender'), ['Lucía Ferrer', 'Dad']);
  });

  it('keeps the arrow keys to the destinations that the bar shows', async (t) => {
    const visitor = await visit(t, PAGES.mail, { width: 400 });
    await visitor.tabTo(/^Inbox/);
    await visitor.press('End');
    assert.match(await visitor.focused(), /^More/);
  });

  it('returns to the list when a reload has lost the open message', async (t) => {
    const visitor = await visit(t, PAGES.mail, { width: 400 });
    await visitor.tabTo(/^Compose$/);
    await visitor.press('Enter');
    await visitor.type('noor@example.com');
    await visitor.tabTo(/^Send$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Sent/);
    await visitor.press('Enter');
    await visitor.tabTo(/^noor/);
    await visitor.press('Enter');
    assert.deepEqual(await panes(visitor), ['detail']);
    await visitor.page.reload();
    await visitor.settle();
    assert.deepEqual(await panes(visitor), ['list']);
  });

  it('composes a message, which lands in Sent', async (t) => {
    const visitor = await visit(t, PAGES.mail);
    await visitor.tabTo(/^Compose$/);
    await visitor.press('Enter');
    await visitor.type('noor@example.com');
    await visitor.tabTo(/^Subject$/);
    await visitor.type('Fern');
    await visitor.tabTo(/^Send$/);
    await visitor.press('Enter');
    assert.equal(await visitor.focused(), 'Compose');

    await visitor.press('Tab', 'ArrowDown', 'ArrowDown', 'Enter');
    assert.deepEqual(await visitor.texts('#list h2'), ['Sent']);
    assert.equal((await visitor.texts('.subject'))[0], 'Fern');
  });

  it('keeps focus in the list when the focused row leaves it', async (t) => {
    const visitor = await visit(t, PAGES.mail);
    await visitor.tabTo(/^Starred/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Star Cabin/);
    await visitor.press('Space');
    assert.match(await visitor.focused(), /^Priya/);
    await visitor.press('Tab', 'Space', 'Tab', 'Space');
    assert.deepEqual(await visitor.texts('#list h3'), ['No conversations']);
  });
});

describe('admin, by keyboard', () => {
  const headline = (visitor) => visitor.read('top-app-bar', 'headline');

  for (const width of [400, 700, 1300]) {
    it(`finds the orders in their group, and edits one at ${width} px`, async (t) => {
      const visitor = await visit(t, PAGES.admin, { width });
      await visitor.tabTo(/^Sales/);
      await visitor.press('Enter');
      await visitor.tabTo(/^Orders/);
      await visitor.press('Enter');
      assert.equal(await headline(visitor), 'Orders');

      await visitor.page.focus('tbody button');
      await visitor.press('Enter');
      await visitor.tabTo(/^Note$/);
      await visitor.type('<b>Fragile</b>');
      await visitor.tabTo(/^Save$/);
      await visitor.press('Enter');
      assert.match(await visitor.read('tbody td:last-child', 'textContent'), /<b>Fragile<\/b>/);
      assert.deepEqual(await visitor.texts('.snackbar'), ['ORD-1060 saved']);
      assert.equal(await visitor.focused(), 'ORD-1060');
    });
  }

  it('reaches the last destination through More, and goes back in one step', async (t) => {
    const visitor = await visit(t, PAGES.admin, { width: 400 });
    await visitor.tabTo(/^Overview$/);
    await visitor.press('End', 'Enter');
    await visitor.tabTo(/^Settings$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Notifications$/);
    await visitor.press('Enter');
    await visitor.until(() => document.querySelector('top-app-bar').headline === 'Notifications');
    assert.equal(await visitor.read('adaptive-scaffold', 'drawerOpen'), false);

    await visitor.page.evaluate(() => history.back());
    await visitor.until(() => document.querySelector('top-app-bar').headline === 'Overview');
    assert.equal(await visitor.read('adaptive-scaffold', 'drawerOpen'), false);
  });

  it("uses an action behind the app bar's button, and a dialog from there", async (t) => {
    const visitor = await visit(t, `${PAGES.admin}#orders`, { width: 400 });
    await visitor.tabTo(/^More actions$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Reverse$/);
    await visitor.press('Enter');
    assert.equal((await visitor.texts('tbody th'))[0], 'ORD-1001');
    assert.equal(await visitor.focused(), 'More actions');

    await visitor.press('Enter');
    await visitor.tabTo(/^Start over$/);
    await visitor.press('Enter', 'Tab', 'Enter');
    assert.equal((await visitor.texts('tbody th'))[0], 'ORD-1060');
  });

  it('adds a record, deletes it, and takes that back', async (t) => {
    const visitor = await visit(t, `${PAGES.admin}#customers`);
    const firstName = async () => (await visitor.texts('tbody td'))[0];
    await visitor.tabTo(/^New record$/);
    await visitor.press('Enter');
    await visitor.type('Ada Quist');
    await visitor.tabTo(/^Add$/);
    await visitor.press('Enter');
    assert.equal(await firstName(), 'Ada Quist');

    await visitor.tabTo(/^CUS-1061$/);
    await visitor.press('Enter');
    await visitor.page.focus('#delete');
    await visitor.press('Enter');
    assert.notEqual(await firstName(), 'Ada Quist');
    await visitor.page.focus('.snackbar md-text-button');
    await visitor.press('Enter');
    assert.equal(await firstName(), 'Ada Quist');
  });

  it('remembers a collapsed navigation', async (t) => {
    const visitor = await visit(t, PAGES.admin);
    await visitor.tabTo(/^Menu$/);
    await visitor.press('Enter');
    await visitor.page.reload();
    await visitor.settle();
    assert.equal(await visitor.read('adaptive-scaffold', 'navigationMode'), 'rail');
  });
});

describe('the other demos, by keyboard', () => {
  it('supporting pane: opens the ingredients as a sheet, then as a pane', async (t) => {
    const visitor = await visit(t, PAGES['supporting-pane'], { width: 400 });
    const panes = () => visitor.read('supporting-pane-layout', 'visiblePanes');
    assert.deepEqual(await panes(), ['main', 'supporting']);

    await visitor.tabTo(/^Reflow$/);
    await visitor.press('ArrowRight');
    await visitor.tabTo(/^Ingredients$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Eggs/);
    await visitor.press('Space', 'Escape');
    assert.equal(await visitor.focused(), 'Ingredients');

    await visitor.tabBackTo(/^Sheet$/);
    await visitor.press('ArrowRight');
    await visitor.tabTo(/^Ingredients$/);
    await visitor.press('Enter');
    assert.deepEqual(await panes(), ['supporting']);
    assert.equal(await visitor.read('label:nth-of-type(3) md-checkbox', 'checked'), true);
    await visitor.tabBackTo(/^Back$/);
    await visitor.press('Enter');
    assert.equal(await visitor.focused(), 'Ingredients');
  });

  it('map: steps the sheet through its heights, shows a place, and brings the sheet back', async (t) => {
    const visitor = await visit(t, PAGES.map, { width: 400 });
    const top = () =>
      visitor.page.$eval('side-sheet >>> [part~=surface]', (sheet) => sheet.getBoundingClientRect().top);
    assert.equal(await top(), 600);
    await visitor.tabTo(/^Resize the list$/);
    for (const expected of [400, 0]) {
      await visitor.press('Enter');
      assert.equal(await top(), expected);
    }

    await visitor.tabTo(/^Print Room/);
    await visitor.press('Enter');
    assert.equal(await top(), 600);
    const pin = await (await visitor.page.$('.pin[aria-current]')).boundingBox();
    assert.ok(pin.x > 0 && pin.x < 400 && pin.y > 0 && pin.y < 550, 'The place is not in view.');

    await visitor.tabBackTo(/^Close$/);
    await visitor.press('Enter');
    assert.equal(await visitor.focused(), 'Places');
    await visitor.press('Enter');
    assert.equal(await visitor.read('side-sheet', 'open'), true);
  });

  it('feed: saves a walk, and finds it again', async (t) => {
    const visitor = await visit(t, PAGES.feed);
    await visitor.tabTo(/^Save Heather Moor/);
    await visitor.press('Space');
    await visitor.tabBackTo(/^Saved 2/);
    await visitor.press('Enter');
    assert.deepEqual(await visitor.texts('h2'), ['Larch Ridge', 'Heather Moor']);
  });

  for (const width of [400, 1300]) {
    it(`two panes: walks through the stops and back at ${width} px`, async (t) => {
      const visitor = await visit(t, PAGES['two-pane'], { width });
      const route = () => visitor.read('two-pane-layout', 'currentRoute');
      await visitor.tabTo(/^Morning ferry/);
      await visitor.press('Enter');
      await visitor.tabTo(/^Next: the lighthouse$/);
      await visitor.press('Enter');
      assert.equal(await route(), 'lighthouse');
      for (const expected of ['ferry', 'plan']) {
        await visitor.tabBackTo(/^Back$/);
        await visitor.press('Enter');
        assert.equal(await route(), expected);
      }
      assert.match(await visitor.focused(), /^Morning ferry/);
    });
  }

  it('facts: answers to the platform and to the size of the box', async (t) => {
    const visitor = await visit(t, PAGES.facts);
    const facts = (...names) => Promise.all(names.map((name) => visitor.read(`[data-fact=${name}]`, 'textContent')));
    await visitor.tabTo(/^Platform$/);
    await visitor.type('i');
    assert.deepEqual(await facts('platform', 'design'), ['ios', 'cupertino']);
    assert.equal(await visitor.read('#by-platform', 'active'), 'platform:ios');

    await visitor.tabTo(/^Frame width$/);
    await visitor.press('Home', 'Shift+ArrowRight', 'ArrowRight');
    assert.deepEqual(await facts('width', 'sizeClass'), ['350 px', 'compact']);
    await visitor.press('End');
    assert.deepEqual(await facts('width', 'sizeClass'), ['2000 px', 'extra-large']);
    assert.deepEqual(await visitor.texts('#by-width code'), ['large..']);
    await visitor.press('Tab', 'Home');
    assert.deepEqual(await facts('height', 'heightClass'), ['240 px', 'compact']);
  });

  it('plain: keeps typed text and focus through a resize, and works its sheet', async (t) => {
    const visitor = await visit(t, PAGES.plain);
    await visitor.tabTo(/^About this page$/);
    await visitor.press('Enter');
    assert.equal(await visitor.read('side-sheet', 'open'), true);
    await visitor.tabTo(/^Close$/);
    await visitor.press('Enter');
    assert.equal(await visitor.focused(), 'About this page');

    await visitor.tabTo(/^Ideas$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Your ideas$/);
    await visitor.type('A ');
    await visitor.resize(400);
    await visitor.type('shed');
    assert.equal(await visitor.read('textarea', 'value'), 'A shed');
  });

  it('playground: picks a demo, a device and an appearance, and copies the source', async (t) => {
    const visitor = await visit(t, '#plain');
    await visitor.page
      .browserContext()
      .overridePermissions(new URL(visitor.page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await visitor.tabTo(/^Feed$/);
    await visitor.press('Enter');
    const frame = await (await visitor.page.waitForSelector('iframe.dressed[src^=feed]')).contentFrame();
    const demo = () =>
      frame.$eval('adaptive-scaffold', (scaffold) => {
        const style = getComputedStyle(scaffold);
        const { dir, density } = scaffold.screen;
        return {
          width: innerWidth,
          dir,
          density,
          scheme: style.colorScheme,
          primary: style.getPropertyValue('--md-sys-color-primary'),
        };
      });
    const { primary: blue } = await demo();

    await visitor.tabTo(/^Fit$/);
    await visitor.press('ArrowRight');
    await visitor.tabBackTo(/^Appearance$/);
    await visitor.press('Enter');
    await visitor.tabTo(/^Dark$/);
    await visitor.press('Space', 'Tab', 'Space', 'Tab', 'ArrowLeft');
    await visitor.tabTo(/^Green$/);
    await visitor.press('Enter');
    const { primary, ...rest } = await demo();
    assert.deepEqual(rest, { width: 390, dir: 'rtl', density: -2, scheme: 'dark' });
    assert.notEqual(primary, blue);

    await visitor.tabBackTo(/^Source$/);
    await visitor.press('Enter');
    await visitor.page.waitForSelector('pre');
    await visitor.tabTo(/^Copy$/);
    await visitor.press('Enter');
    await visitor.page.waitForFunction(() => document.querySelector('#copied').textContent === 'Copied');
    assert.match(await visitor.page.evaluate(() => navigator.clipboard.readText()), /<feed-layout/);
  });
});
