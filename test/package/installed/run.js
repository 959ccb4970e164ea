// npm run test:frameworks             packs the kit, and tries it in an empty folder and in each example app
// npm run test:frameworks -- <name>…  only these of: package, vue, angular, sveltekit, react, next
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { install } from '../../../scripts/install.js';
import { packCopy } from './checkout.js';

install();
const { launch } = await import('../../runner/launch.js');
const { APPS, checkApp } = await import('./apps.js');
const { checkPackage } = await import('./package.js');

const known = ['package', ...Object.keys(APPS)];
const chosen = process.argv[2] ? process.argv.slice(2) : known;
if (!chosen.every((name) => known.includes(name))) {
  console.error(`Choose from ${known.join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'installed-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
const repository = join(scratch, 'repository');
const tarball = await packCopy(repository);

for (const name of chosen) {
  test(name, { timeout: 900_000 }, async (each) => {
    const browser = await launch();
    each.after(() => browser.close());
    const setting = { browser, scratch, repository, tarball };
    await (name === 'package' ? checkPackage(each, setting) : checkApp(each, name, setting));
  });
}
