// Writes docs/picture.png: the mail demo on two phones, a tablet and a desktop, each with another look.
import { mkdirSync, writeFileSync } from 'node:fs';
import { serveSite } from '../test/demo/site.js';
import { launch } from '../test/runner/launch.js';
import { themeStyles } from './build/themes.js';

const FILE = new URL('../docs/picture.png', import.meta.url);
const BUDGET = 250_000;

const DEVICES = [
  { theme: 'baseline', width: 370, height: 720, corner: 28 },
  { theme: 'cupertino', width: 370, height: 720, corner: 28 },
  { theme: 'expressive', width: 640, height: 820, corner: 24, open: 1 },
  { theme: 'fluent', width: 1220, height: 820, corner: 8, open: 0 },
];
const BEZEL = 10;
const GAP = 32;
const SCALE = 0.68;

const frame = (url, { width, height, corner }) =>
  `<iframe src="${url}" width="${width}" height="${height}" style="border: ${BEZEL}px solid #30333b; border-radius: ${corner + BEZEL}px"></iframe>`;

const site = await serveSite();
const browser = await launch();
try {
  const page = await browser.newPage();
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'light' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.setViewport({
    width: DEVICES.reduce((sum, { width }) => sum + width + 2 * BEZEL + GAP, -GAP),
    height: Math.max(...DEVICES.map(({ height }) => height)) + 2 * BEZEL,
    deviceScaleFactor: SCALE,
  });
  const frames = DEVICES.map((device) => frame(`${site.url}mail/`, device)).join('');
  await page.setContent(`<body style="display: flex; align-items: end; gap: ${GAP}px; margin: 0">${frames}</body>`);

  for (const [i, iframe] of (await page.$$('iframe')).entries()) {
    const demo = await iframe.contentFrame();
    await demo.waitForSelector('.row');
    await demo.addStyleTag({ content: themeStyles(DEVICES[i].theme) });
    await demo.evaluate(async (open) => {
      document.querySelectorAll('.row')[open]?.click();
      await document.fonts.ready;
    }, DEVICES[i].open);
    // A click from script counts as the keyboard, and would leave its focus ring and ripple in the picture.
    await demo.addStyleTag({ content: 'md-ripple { display: none } :root { --md-focus-ring-width: 0px }' });
  }

  const picture = await page.screenshot({ omitBackground: true });
  if (picture.length > BUDGET) throw new RangeError(`The picture is ${picture.length} bytes; it may have ${BUDGET}.`);
  mkdirSync(new URL('.', FILE), { recursive: true });
  writeFileSync(FILE, picture);
  console.log(`docs/picture.png: ${Math.round(picture.length / 1000)} kB`);
} finally {
  await Promise.all([browser.close(), site.close()]);
}
