import assert from 'node:assert/strict';
import { openTab } from '../tab.js';

const PHONE = { width: 400, height: 800 };
const DESKTOP = { width: 1300, height: 800 };

/** Unless it waits for visibility, Puppeteer looks again only on a mutation, and it sees none in a shadow root. */
const EACH_FRAME = { visible: true };

/** Lit says this of itself under any development server. */
const LIT_NOTICE = /^Lit is in dev mode\./;

/** The address, the selected destinations, the panes in view, and the headline of the message. */
const place = () => [
  location.pathname,
  [...document.querySelectorAll('nav-destination:state(selected)')].map((each) => each.textContent.trim()).join(),
  [...document.querySelectorAll('pane-container')]
    .filter((each) => each.checkVisibility())
    .map((each) => each.slot)
    .join(),
  document.querySelector('[slot=detail] top-app-bar')?.headline ?? null,
];
const size = () => [
  document.querySelector('output')?.textContent,
  document.querySelector('adaptive-scaffold')?.navigationMode,
];
const destinations = () => [...document.querySelectorAll('nav-destination')].map((each) => each.textContent.trim());
/** Whether the sheet is open, according to the element and according to the app. */
const sheet = () => [
  document.querySelector('side-sheet').open,
  document.querySelector('button[aria-expanded]').ariaExpanded === 'true',
];
/** The address, and how far each pane in view is scrolled. */
const reading = () => [
  location.pathname,
  ...[...document.querySelectorAll('pane-container')]
    .filter((each) => each.checkVisibility())
    .map((each) => each.scroller.scrollTop),
];
const columns = () =>
  [...document.querySelectorAll('adaptive-navigation, pane-container')].map((each) => {
    const { x, y, width, height } = each.getBoundingClientRect();
    return [x, y, width, height];
  });
const atRest = () =>
  [document, ...[...document.querySelectorAll('*')].map((each) => each.shadowRoot)].every(
    (tree) => !tree?.getAnimations().length,
  );

/** Scrolls a pane, and waits for the frame that tells the page of it. */
const scrollPane = (page, slot, top) =>
  page.$eval(
    `pane-container[slot=${slot}]`,
    ({ scroller }, offset) => {
      scroller.scrollTop = offset;
      return new Promise(requestAnimationFrame);
    },
    top,
  );

async function visit(browser, test, url, viewport, prepare) {
  const tab = await openTab(browser, test);
  const { page, until, complaints } = tab;
  await page.setViewport(viewport);
  await prepare?.(page);
  await page.goto(url);
  // The app shows the size class once it has started.
  await page.waitForFunction(() => document.querySelector('output')?.textContent);
  await page.evaluate(() => (window.isFirstLoad = true));

  return {
    ...tab,
    async click(selector) {
      await page.waitForSelector(selector, EACH_FRAME);
      await until(atRest, true);
      await page.locator(selector).click();
    },
    async finish() {
      assert.ok(await page.evaluate(() => window.isFirstLoad), 'The page was loaded again.');
      assert.deepEqual(
        complaints.filter((text) => !LIT_NOTICE.test(text)),
        [],
      );
    },
  };
}

/** Uses the mail app at an origin. Each step also fails on a page load, a warning or an error. */
export async function driveApp(test, browser, origin, { rendersOnServer, restoresScroll, earlyDrawerAt }) {
  const step = (name, path, viewport, act, prepare) =>
    test.test(name, async (each) => {
      const app = await visit(browser, each, origin + path, viewport, prepare);
      await act(app);
      await app.finish();
    });

  await step(
    'selects the destination of a router link, also after Back',
    '/',
    DESKTOP,
    async ({ page, click, until }) => {
      await until(place, ['/inbox', 'Inbox', 'list', null]);
      // On the icon, which is outside the link.
      await click('nav-destination:last-of-type > svg');
      await until(place, ['/sent', 'Sent', 'list', null]);
      await click('a[href="/sent/4"]');
      await until(place, ['/sent/4', 'Sent', 'list,detail', 'The cabin']);
      await click('nav-destination:first-of-type');
      await until(place, ['/inbox', 'Inbox', 'list', null]);
      await page.goBack();
      await until(place, ['/sent/4', 'Sent', 'list,detail', 'The cabin']);
      await page.evaluate(() => history.go(-2));
      await until(place, ['/inbox', 'Inbox', 'list', null]);
    },
  );

  await step(
    'opens a deep link, and goes back from it through the router',
    '/sent/4',
    PHONE,
    async ({ click, until }) => {
      await until(place, ['/sent/4', 'Sent', 'detail', 'The cabin']);
      await click('[slot=detail] top-app-bar >>> [part~=back-button]');
      await until(place, ['/sent', 'Sent', 'list', null]);
    },
  );

  await step('shows the pane that the URL names', '/inbox', PHONE, async ({ page, click, until }) => {
    await click('a[href="/inbox/2"]');
    await until(place, ['/inbox/2', 'Inbox', 'detail', 'Seed order']);
    await page.goBack();
    await until(place, ['/inbox', 'Inbox', 'list', null]);
    await page.goForward();
    await until(place, ['/inbox/2', 'Inbox', 'detail', 'Seed order']);
    await page.setViewport(DESKTOP);
    await until(place, ['/inbox/2', 'Inbox', 'list,detail', 'Seed order']);
  });

  await step("fills the body with the router's view", '/inbox/1', DESKTOP, async ({ until }) => {
    const roomBelow = () =>
      document.querySelector('adaptive-scaffold').scroller.clientHeight -
      document.querySelector('[slot=list]').offsetHeight;
    await until(roomBelow, 0);
  });

  await step('follows a list of destinations that changes', '/sent', DESKTOP, async ({ click, until }) => {
    await click('button[aria-expanded]');
    await click('side-sheet input');
    await until(destinations, ['Inbox', 'Archive', 'Sent']);
    await until(place, ['/sent', 'Sent', 'list', null]);
    await click('nav-destination:nth-of-type(2)');
    await until(place, ['/archive', 'Archive', 'list', null]);
    await click('side-sheet input');
    await until(destinations, ['Inbox', 'Sent']);
    await until(place, ['/archive', '', 'list', null]);
  });

  await step("binds the sheet's open both ways", '/inbox', DESKTOP, async ({ page, click, until }) => {
    const closeFromApp = () => click('button[aria-expanded]');
    const closeFromSheet = () => click('side-sheet >>> [part~=close-button]');
    const escapeFromModal = async () => {
      await page.setViewport(PHONE);
      await page.waitForSelector('side-sheet >>> dialog:modal', EACH_FRAME);
      await page.keyboard.press('Escape');
    };
    await until(sheet, [false, false]);
    for (const close of [closeFromSheet, closeFromApp, escapeFromModal]) {
      await click('button[aria-expanded]');
      await until(sheet, [true, true]);
      await close();
      await until(sheet, [false, false]);
    }
  });

  await step('renders the size class as it changes', '/inbox', PHONE, async ({ page, until }) => {
    for (const [width, ...expected] of [
      [400, 'compact', 'bar'],
      [700, 'medium', 'rail'],
      [1000, 'expanded', 'extended-rail'],
      [1300, 'large', 'drawer'],
    ]) {
      await page.setViewport({ width, height: 800 });
      await until(size, expected);
    }
  });

  if (restoresScroll) {
    await step(
      'returns to the reading position on Back and Forward',
      '/inbox/week-1',
      DESKTOP,
      async ({ page, click, until }) => {
        await scrollPane(page, 'list', 400);
        await scrollPane(page, 'detail', 500);
        await click('a[href="/inbox/week-6"]');
        await until(reading, ['/inbox/week-6', 400, 0]);
        await until(place, ['/inbox/week-6', 'Inbox', 'list,detail', 'Rainfall, week 6']);
        await scrollPane(page, 'detail', 200);
        await click('nav-destination:last-of-type');
        await until(place, ['/sent', 'Sent', 'list', null]);
        await page.goBack();
        await until(reading, ['/inbox/week-6', 400, 200]);
        await page.goBack();
        await until(reading, ['/inbox/week-1', 400, 500]);
        await page.goForward();
        await until(reading, ['/inbox/week-6', 400, 200]);
      },
    );

    await step(
      'returns to the place in the list on a phone, and after a reload',
      '/inbox',
      PHONE,
      async ({ page, click, until }) => {
        await scrollPane(page, 'list', 400);
        await click('a[href="/inbox/week-6"]');
        await until(reading, ['/inbox/week-6', 0]);
        await until(place, ['/inbox/week-6', 'Inbox', 'detail', 'Rainfall, week 6']);
        await scrollPane(page, 'detail', 500);
        await page.goBack();
        await until(reading, ['/inbox', 400]);
        await page.goForward();
        await until(reading, ['/inbox/week-6', 500]);
        await page.evaluateOnNewDocument(() => (window.isFirstLoad = true));
        await page.reload();
        await page.waitForFunction(() => document.querySelector('output')?.textContent);
        await until(reading, ['/inbox/week-6', 500]);
      },
    );
  }

  if (!rendersOnServer) return;

  const keepParsedNodes = (page) =>
    page.evaluateOnNewDocument(() => {
      document.addEventListener(
        'readystatechange',
        () => (window.parsed = [...document.querySelectorAll('adaptive-scaffold *')]),
        { once: true },
      );
    });
  const keepsNodes = ({ until }) =>
    until(() => [window.parsed.length > 10, window.parsed.every((node) => node.isConnected)], [true, true]);
  await step("hydrates the server's own nodes", '/sent/4', DESKTOP, keepsNodes, keepParsedNodes);

  await test.test('shows a deep link and follows a destination with no script', async (each) => {
    const { page } = await openTab(browser, each);
    await page.setViewport(PHONE);
    await page.setJavaScriptEnabled(false);
    await page.goto(`${origin}/sent/4`);
    assert.deepEqual(await page.evaluate(place), ['/sent/4', '', 'detail', null]);
    await Promise.all([page.waitForNavigation(), page.mouse.click(100, PHONE.height - 40)]);
    assert.deepEqual(await page.evaluate(place), ['/inbox', '', 'list', null]);
  });

  if (!earlyDrawerAt) return;

  await step(
    'has the layout of its own breakpoints before the script runs',
    '/sent/4',
    { ...DESKTOP, width: earlyDrawerAt },
    async ({ page, until }) => {
      await until(size, ['large', 'drawer']);
      const final = await page.evaluate(columns);
      const early = await browser.newPage();
      await early.setViewport(page.viewport());
      await early.setJavaScriptEnabled(false);
      await early.goto(page.url());
      assert.deepEqual(await early.evaluate(columns).finally(() => early.close()), final);
    },
  );
}
