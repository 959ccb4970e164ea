import { launch } from '../test/runner/launch.js';
import { serve } from '../test/runner/serve.js';
import { Tab } from './tab.js';

/** Starts the browser and the server that all measurements share. */
export async function openLab() {
  const browser = await launch({ defaultViewport: null });
  const server = await serve();
  return {
    version: await browser.version(),

    /** Serves a page's files, and returns its address. */
    publish(name, assets) {
      for (const [file, text] of Object.entries(assets)) server.files[`/${name}/${file}`] = text;
      return `${server.origin}/${name}/`;
    },

    /** Returns what `measure` finds in a blank tab that shares no cache or compiled code with any other. */
    async inTab(settings, measure) {
      const context = await browser.createBrowserContext();
      try {
        const page = await context.newPage();
        const errors = [];
        page.on('pageerror', (error) => errors.push(error));
        const result = await measure(await Tab.open(page, settings));
        if (errors.length) {
          throw new Error(`${page.url()} threw, so its figures would mean nothing.`, { cause: errors[0] });
        }
        return result;
      } finally {
        await context.close();
      }
    },

    close: () => Promise.all([browser.close(), server.close()]),
  };
}
