import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { serve } from '../runner/serve.js';

export const CONFIG = fileURLToPath(new URL('../../demo/vite.config.js', import.meta.url));

/** Each page, relative to the site. */
export const PAGES = {
  playground: '',
  mail: 'mail/',
  admin: 'admin/',
  map: 'map/',
  'supporting-pane': 'supporting-pane/',
  feed: 'feed/',
  'two-pane': 'two-pane/',
  facts: 'facts/',
  plain: 'plain.html',
};

/** Builds the demos into a temporary folder and serves them under a sub-path. Returns `{ url, close() }`. */
export async function serveSite() {
  const root = await mkdtemp(join(tmpdir(), 'demo-site-'));
  await build({ configFile: CONFIG, logLevel: 'warn', build: { outDir: join(root, 'some/path') } });
  const server = await serve({ root });
  return {
    url: `${server.origin}/some/path/`,
    async close() {
      await server.close();
      await rm(root, { recursive: true });
    },
  };
}
