import { relative } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { inputs } from './inputs.js';
import { publicMembers } from './public-members.js';

const ENTRY = 'src/index.ts';

/** The name of a slot that stands for any name. */
export const ANY_SLOT = '*';
const PLACEHOLDER_SLOTS = { 'two-pane-layout': 'route' };

const publishedPath = (file) =>
  relative('src', file)
    .replaceAll('\\', '/')
    .replace(/(.*)\.ts$/, 'dist/modules/$1.js');
const byName = (a, b) => (a.name < b.name ? -1 : 1);

function describeElement(declaration) {
  const own = (list = []) => list.filter(({ name }) => name !== undefined).map(({ inheritedFrom: _, ...item }) => item);
  const { tagName, slots, events, cssParts, cssStates, cssProperties } = declaration;
  return {
    // The classes in between are not exported, so their members count as the element's own.
    superclass: { name: 'LitElement', package: 'lit' },
    slots: own(slots).map((slot) => (slot.name === PLACEHOLDER_SLOTS[tagName] ? { ...slot, name: ANY_SLOT } : slot)),
    events: own(events).filter(({ description }) => description),
    cssParts: own(cssParts),
    cssStates: own(cssStates),
    cssProperties: own(cssProperties),
  };
}

function describe(declaration, symbol, checker) {
  if (declaration.kind === 'variable') return { ...declaration, default: undefined };
  if (declaration.kind !== 'class') return declaration;
  const { members, attributes } = publicMembers(declaration, symbol, checker);
  return { ...declaration, members, ...(declaration.tagName && { attributes, ...describeElement(declaration) }) };
}

function moduleOf(path, declarations) {
  const exports = declarations.flatMap(({ name, tagName }) => {
    const declaration = { name, module: path };
    return [
      { kind: 'js', name, declaration },
      ...(tagName ? [{ kind: 'custom-element-definition', name: tagName, declaration }] : []),
    ];
  });
  return { kind: 'javascript-module', path, declarations, exports };
}

/**
 * Reads the source, and describes what the main entry exports and nothing else.
 *
 * @returns `{ manifest, types }`. A manifest has no place for exported types, so their names come beside it.
 */
export function analyze() {
  const program = ts.createProgram([ENTRY], {
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const sources = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const analyzed = create({ modules: sources, plugins: [inputs(checker)] });

  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .sort(byName);

  const declarations = new Map();
  for (const symbol of exported.filter(({ valueDeclaration }) => valueDeclaration)) {
    const { fileName } = symbol.valueDeclaration.getSourceFile();
    const found = analyzed.modules
      .find(({ path }) => path === fileName)
      .declarations.find(({ name }) => name === symbol.name);
    const path = publishedPath(fileName);
    declarations.set(path, [...(declarations.get(path) ?? []), describe(found, symbol, checker)]);
  }

  const modules = [...declarations].map(([path, list]) => moduleOf(path, list));
  const reexports = modules.flatMap(({ exports }) => exports.filter(({ kind }) => kind === 'js'));
  const index = { kind: 'javascript-module', path: publishedPath(ENTRY), declarations: [], exports: reexports };
  return {
    manifest: { schemaVersion: '2.1.0', readme: 'README.md', modules: [index, ...modules] },
    types: exported.filter(({ valueDeclaration }) => !valueDeclaration).map(({ name }) => name),
  };
}
