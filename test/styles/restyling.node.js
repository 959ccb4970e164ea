// Selectors and queries that look harmless, but make Chromium restyle far more than they match.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sourceFiles } from '../../scripts/build/sources.js';
import { evaluateStyles } from '../../scripts/build/styles.js';

const files = sourceFiles.filter((file) => file.endsWith('.styles.ts'));
const sheets = (await Promise.all(files.map(evaluateStyles))).flatMap(Object.values);

describe('the styles', () => {
  it('use a state only to style the element that has it', () => {
    const forChromium = sheets.join('').replace(/@supports not .*?}}/g, '');
    assert.ok(forChromium.includes(':state('));
    assert.deepEqual(forChromium.match(/:state\([\w-]+\)+(?:[ >][^{]*|\{[^{}]*\{)/g), null);
  });

  it('have no media query on the width', async () => {
    const { firstPaint } = await evaluateStyles('src/styles/first-paint.ts');
    assert.deepEqual([firstPaint, ...sheets].join('').match(/@media[^{]*width[^{]*/g), null);
  });
});
