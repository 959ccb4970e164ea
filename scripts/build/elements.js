import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { sourceFiles } from './sources.js';

/** The source file of each public tag. An element's file is named for its tag, and documents it with `@tag`. */
export const elementFiles = Object.fromEntries(
  sourceFiles
    .filter((file) => readFileSync(file, 'utf8').includes('* @tag '))
    .map((file) => [basename(file, '.ts'), file]),
);
