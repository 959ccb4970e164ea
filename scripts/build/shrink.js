import { readFileSync } from 'node:fs';
import { ReactiveElement } from '@lit/reactive-element';
import MagicString from 'magic-string';
import { minify } from 'terser';
import ts from 'typescript';
import { sourceFiles } from './sources.js';

/** The names of the members tagged `@internal`, which the published types leave out. Lit's own keep their names. */
function internalNames() {
  const names = new Set();
  const visit = (node) => {
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    if (
      isMember &&
      node.name &&
      ts.isIdentifier(node.name) &&
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal')
    ) {
      names.add(node.name.text);
    }
    ts.forEachChild(node, visit);
  };
  const texts = sourceFiles.map((file) => readFileSync(file, 'utf8'));
  for (const text of texts) visit(ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true));
  return [...names].filter((name) => !(name in ReactiveElement.prototype));
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A private custom property, id, class or state, in styles and in strings. Each starts with one underscore. */
const PRIVATE_NAME = /(?<=--|[#(".])_[a-z][a-zA-Z-]+/g;

/** The compiler's helper serves every kind of decorator. Ours all decorate a property, so a class's can be called from one table. */
const DECORATION = /__decorate\(\[(.+)\], (\w+\.prototype), "(\w+)", (?:void 0|null)\);\s*/g;
const DECORATIONS = new RegExp(`(?:${DECORATION.source})+`, 'g');
const decorateAll = (all, _decorator, prototype) =>
  `Object.entries({ ${all.replace(DECORATION, '$3: $1,')} }).forEach(([name, decorate]) => decorate(${prototype}, name));\n`;

/** Arrow functions compress better among the others. Ours use no `this`, and none is called above its declaration as its module loads. */
const FUNCTION = /^(async )?function (\w+)(\(.*\)) \{$/gm;

/** Shortens what a user's own minifier cannot: the names of internal members. Terser spares any name that the DOM has. */
export function shrink() {
  const names = internalNames();
  const short = (i) => `$${i < LETTERS.length ? '' : '$'}${LETTERS[i % LETTERS.length]}`;
  const props = Object.fromEntries(names.map((name, i) => [`$${name}`, short(i)]));
  const shortNames = new Map();
  const shortName = (name) =>
    shortNames.get(name) ?? shortNames.set(name, `_${shortNames.size.toString(36)}`).get(name);

  const rewrite = {
    name: 'shorten',
    renderChunk(code) {
      const output = new MagicString(code)
        .replace(PRIVATE_NAME, shortName)
        .replace(DECORATIONS, decorateAll)
        .replace(FUNCTION, (_all, async = '', name, parameters) => `var ${name} = ${async}${parameters} => {`);
      return { code: output.toString(), map: output.generateMap({ hires: true }) };
    },
  };
  const mangle = {
    name: 'mangle',
    renderChunk: (code, _chunk, { format }) =>
      minify(code, {
        module: format === 'es',
        ecma: 2022,
        // Inlining makes the text shorter, but less repetitive, and so larger once it is gzipped.
        compress: { passes: 3, inline: 1, reduce_funcs: false, loops: false, pure_getters: true },
        mangle: { properties: { regex: new RegExp(`^(${names.join('|')})$`) } },
        nameCache: { props: { props: { ...props } } },
        format: { preserve_annotations: true, comments: false },
        sourceMap: true,
      }),
  };
  return [rewrite, mangle];
}
