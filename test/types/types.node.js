import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { THEME_NAMES } from '../../scripts/build/themes.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const STRICT = {
  strict: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

function assertCompiles(files, options) {
  const host = ts.createCompilerHost(STRICT);
  const errors = ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(ts.createProgram(files, { ...STRICT, ...options }, host)),
    host,
  );
  assert.ok(!errors, errors);
}

/** What an editor offers where the code has a `|`. */
function completions(code) {
  const file = resolve('test/types/typing.ts').replaceAll('\\', '/');
  const text = `import { matches, pick, screenFor } from 'adaptive-scaffold'; const screen = screenFor({ width: 1, height: 1 }); ${code}`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => STRICT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '',
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(path === file ? text.replace('|', '') : (ts.sys.readFile(path) ?? '')),
  });
  return service.getCompletionsAtPosition(file, text.indexOf('|'), {})?.entries.map(({ name }) => name) ?? [];
}

describe('the published types', () => {
  it('compile under strict, with libraries checked', () => {
    // The types for templates need their framework, so the example apps check those.
    const files = Object.entries(exports).flatMap(([entry, { types }]) =>
      types && !entry.startsWith('./types/') ? types : [],
    );
    assertCompiles([...new Set(files.flatMap((file) => THEME_NAMES.map((name) => file.replace('*', name))))]);
  });

  // Each in a program of its own, since tags and events are declared globally.
  for (const name of ['main-entry', 'one-element', 'bundles']) {
    it(`give the types that ${name}.ts expects`, () =>
      assertCompiles([`test/types/${name}.ts`], { skipLibCheck: true }));
  }

  for (const code of [`matches(screen, '|')`, `pick(screen, { '|': 1 })`]) {
    it(`complete conditions in ${code}`, () => {
      const offered = completions(code);
      assert.deepEqual(
        ['compact', 'medium..', 'medium..large', 'tailwind:md..', 'platform:ios'].filter(
          (each) => !offered.includes(each),
        ),
        [],
      );
    });
  }
});
