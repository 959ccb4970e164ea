import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sourceFiles } from './sources.js';

/** The source file of each tag. An element's file is named for its tag, and registers it. */
export const elementFiles = Object.fromEntries(
  sourceFiles
    .filter((file) => /^define\(/m.test(readFileSync(file, 'utf8')))
    .map((file) => [basename(file, '.ts'), file]),
);
