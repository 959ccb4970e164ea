import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/install.js';

const FENCE = /^```(\w*)\n(.*?)^```$/gms;

/** The README and the pages under docs/, relative to the project. */
export const PAGES = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (page) => readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
const proseOf = (page) => read(page).replace(FENCE, '');

/** Each `html` block of a page, as `{ line, code }`. */
export const samplesOf = (page) =>
  [...read(page).matchAll(FENCE)]
    .filter(([, language]) => language === 'html')
    .map(({ 2: code, index, input }) => ({ line: input.slice(0, index).split('\n').length, code }));

/** The code of each block in a language, from a heading of a page to the next heading. */
export function blocksUnder(page, heading, language) {
  const section = read(page)
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  return [...(section ?? '').matchAll(FENCE)].filter((block) => block[1] === language).map((block) => block[2]);
}

/** The targets of a page's links and images, without those on other sites. */
export const linksOf = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)/g),
  ]
    .map(([, target]) => target)
    .filter((target) => !URL.canParse(target));

/** The fragments that GitHub gives a page's headings. */
export const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
