/** Whole pages that load the built files, in Chromium, for tests that run in Node. */
import { after, afterEach, before } from 'node:test';
import { launch } from '../runner/launch.js';
import { serve } from '../runner/serve.js';

export const STYLESHEET = '<link rel="stylesheet" href="/dist/adaptive-scaffold.css">';
export const SCRIPT = '<script type="module" src="/dist/adaptive-scaffold.min.js"></script>';

export const documentOf = (body, head = STYLESHEET + SCRIPT) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Mail</title>${head}</head><body>${body}</body></html>`;

/** Resolves when motion has had its frames to start, and has been run to its end. */
export const rest = (page) =>
  page.evaluate(async () => {
    const roots = (root) => [
      root,
      ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? roots(shadowRoot) : [])),
    ];
    for (let frames = 0; frames < 4; frames++) {
      await new Promise(requestAnimationFrame);
      for (const root of roots(document)) for (const animation of root.getAnimations()) animation.finish();
    }
  });

/**
 * Call inside `describe`. The function it returns serves `files` and gives `{ page, origin, problems }`: a new tab, and
 * the errors and warnings that the tab reports.
 */
export function tabs(launchOptions) {
  let browser;
  const open = [];
  before(async () => (browser = await launch(launchOptions)));
  after(() => browser?.close());
  afterEach(() => Promise.all(open.splice(0).map((each) => each.close())));

  return async (files, { width = 400, height = 700, headers } = {}) => {
    const [server, page] = await Promise.all([serve({ files, headers }), browser.newPage()]);
    open.push(page, server);
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on('console', (message) => ['error', 'warn'].includes(message.type()) && problems.push(message.text()));
    // A resize observer's loop error reaches only the window.
    await page.evaluateOnNewDocument(() =>
      addEventListener('error', ({ error, message }) => error ?? console.error(message)),
    );
    page.setDefaultTimeout(10_000);
    await page.setViewport({ width, height });
    return { page, origin: server.origin, problems };
  };
}
