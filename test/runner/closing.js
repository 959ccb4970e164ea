import { within } from './time-limit.js';

const TAB_LIMIT = 3000;
const TAB_ATTEMPTS = 5;
const BROWSER_LIMIT = 15_000;

/** Chromium forgets a request to close a tab that a new document is just arriving in, so it is asked again. */
function insistOnClosing(page) {
  const close = page.close.bind(page);
  page.close = async () => {
    for (let attempt = 1; !page.isClosed(); attempt++) {
      try {
        return await within(TAB_LIMIT, 'Closing a tab', close());
      } catch (error) {
        if (attempt === TAB_ATTEMPTS) throw error;
      }
    }
  };
  return page;
}

/** Puppeteer waits without limit for a tab or a browser to close. This makes both end, and returns the browser. */
export function limitClosing(browser) {
  const newPage = browser.newPage.bind(browser);
  const close = browser.close.bind(browser);
  browser.newPage = async (options) => insistOnClosing(await newPage(options));
  browser.close = async () => {
    try {
      await within(BROWSER_LIMIT, 'Closing the browser', close());
    } catch (error) {
      console.warn(`${error.message} Its process is killed.`);
      browser.process().kill('SIGKILL');
    }
  };
  return browser;
}
