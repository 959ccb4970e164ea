import assert from 'node:assert/strict';
import { blocksUnder } from '../../docs/markdown.js';

/** The code blocks in a language under a heading of the manual's page on other libraries. */
export function recipes(heading, language) {
  const blocks = blocksUnder('docs/other-libraries.md', heading, language);
  assert.ok(blocks.length, `The manual has no ${language} block under "${heading}".`);
  return blocks;
}
