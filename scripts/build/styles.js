import { basename } from 'node:path';
import { build, transformSync } from 'esbuild';
import { Features, transform } from 'lightningcss';
import { elementFiles } from './elements.js';
import { sourceFiles } from './sources.js';

/** Runs a module of styles, and returns the minified CSS of each export. */
export async function evaluateStyles(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
  });
  const module = await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
  // Lightning CSS merges declarations, but leaves spaces and `&` that esbuild removes.
  const minify = ({ cssText }) => {
    const { code } = transform({
      filename: file,
      code: Buffer.from(cssText),
      minify: true,
      exclude: Features.Nesting | Features.LightDark,
    });
    // Both keep some spaces around `*` and `/` in values.
    return transformSync(code, { loader: 'css', minify: true })
      .code.trim()
      .replace(/ ([*/]) (?=[\d(]|var\(|calc\()/g, '$1');
  };
  return Object.fromEntries(Object.entries(module).map(([name, styles]) => [name, minify(styles)]));
}

const TEXTS = '\0css';
const SHEETS = '\0styles';
const exportName = (file, name) => `${basename(file, '.styles.ts').replaceAll('-', '_')}_${name}`;

/**
 * Replaces each `*.styles.ts` module with its result, so that no code that makes styles is shipped. The results share
 * one module that comes before all code, because CSS compresses better in one piece; a bundler still drops the ones
 * that are not used.
 */
export function precomputeStyles() {
  // Backwards, the shared styles come first, which compresses best.
  const files = sourceFiles.filter((file) => file.endsWith('.styles.ts')).reverse();
  const results = Promise.all(files.map(async (file) => [file, Object.entries(await evaluateStyles(file)).reverse()]));
  const exportsOf = async (write) =>
    (await results).flatMap(([file, sheets]) =>
      sheets.map(([name, css]) => `export const ${exportName(file, name)} = ${write(exportName(file, name), css)};`),
    );

  return {
    name: 'precompute-styles',
    enforce: 'pre',
    resolveId: (id) => (id === TEXTS || id === SHEETS ? id : null),
    // On the same line, so that the source map still holds.
    transform: (code, id) =>
      Object.values(elementFiles).some((file) => id.endsWith(file))
        ? { code: `import ${JSON.stringify(SHEETS)};${code}`, map: null }
        : null,
    async load(id) {
      if (id === TEXTS) return (await exportsOf((_name, css) => JSON.stringify(css))).join('\n');
      if (id === SHEETS) {
        const imports = [
          `import * as texts from ${JSON.stringify(TEXTS)};`,
          `import { unsafeCSS } from '@lit/reactive-element';`,
        ];
        return [...imports, ...(await exportsOf((name) => `/* @__PURE__ */ unsafeCSS(texts.${name})`))].join('\n');
      }
      const [file, sheets] = (await results).find(([file]) => id.endsWith(file)) ?? [];
      return file
        ? `export { ${sheets.map(([name]) => `${exportName(file, name)} as ${name}`)} } from ${JSON.stringify(SHEETS)};`
        : null;
    },
  };
}
