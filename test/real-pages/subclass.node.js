import assert from 'node:assert/strict';
import { it } from 'node:test';
import ts from 'typescript';

it('a subclass that adds styles and wraps render() compiles against the published types', () => {
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(['test/real-pages/subclass-types.ts'], options, host);
  assert.equal(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host), '');
});
