import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { elementsOf } from '../../scripts/manifest/declarations.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const pkg = readJson('package.json');
const manifest = readJson(pkg.customElements);
const tags = elementsOf(manifest).map(({ tagName }) => tagName);
const scripts = Object.keys(pkg.exports).filter((entry) => !/\.(css|json)$/.test(entry));

/** Stands in for an element that was given no value, since Node cannot construct one. */
const UNTOUCHED = new Proxy({}, { get: () => ({}) });

const THEMES = ['baseline', 'expressive', 'cupertino', 'fluent', 'platform'];

describe('the entries of the package', () => {
  for (const specifier of scripts.map((entry) => entry.replace('.', pkg.name))) {
    // In a process of its own, so that no entry leans on what another has set up.
    it(`imports ${specifier} in Node`, () =>
      void execFileSync(process.execPath, ['--input-type=module', '-e', `import '${specifier}'`]));
  }

  it('has an entry for each tag', () => {
    assert.deepEqual(
      tags.filter((tag) => !pkg.exports[`./${tag}.js`]),
      [],
    );
  });

  it('points only at files that exist', () => {
    const patterns = Object.values(pkg.exports).flatMap((target) =>
      typeof target === 'string' ? target : Object.values(target),
    );
    const targets = patterns.flatMap((pattern) =>
      pattern.includes('*') ? THEMES.map((theme) => pattern.replace('*', theme)) : pattern,
    );
    const fields = ['main', 'types', 'unpkg', 'jsdelivr', 'web-types'].map((field) => pkg[field]);
    assert.deepEqual(
      [...targets, ...fields, ...manifest.modules.map(({ path }) => path)].filter((path) => !existsSync(path)),
      [],
    );
  });

  it('depends on every package that its modules and types import', () => {
    const files = readdirSync('dist', { recursive: true }).filter((file) =>
      /^(modules|types)\b.*\.(js|ts)$/.test(file),
    );
    const imported = files.flatMap(
      (file) => readFileSync(`dist/${file}`, 'utf8').match(/(?<=(?:from |import[ (])["'])(?:@[\w-]+\/)?[\w-]+/g) ?? [],
    );
    assert.deepEqual(
      [...new Set(imported)].filter((name) => !pkg.dependencies[name]),
      [],
    );
  });

  it('exports what the manifest says, from the modules and from the bundle', async () => {
    const promised = manifest.modules[0].exports.map(({ name }) => name).sort();
    assert.deepEqual(Object.keys(await import('adaptive-scaffold')), promised);
    assert.deepEqual(Object.keys(await import('adaptive-scaffold/dist/adaptive-scaffold.min.js')), promised);
  });

  it('observes the attributes that the manifest lists, and has its defaults', async () => {
    const kit = await import('adaptive-scaffold');
    for (const { name, attributes } of elementsOf(manifest)) {
      assert.deepEqual(
        [...kit[name].observedAttributes].sort(),
        attributes.map((attribute) => attribute.name).sort(),
        name,
      );
      for (const { fieldName, default: fallback } of attributes.filter((attribute) => attribute.default)) {
        assert.equal(
          String(Reflect.get(kit[name].prototype, fieldName, UNTOUCHED)),
          fallback.replaceAll("'", ''),
          `${name}.${fieldName}`,
        );
      }
    }
  });

  it('keeps every module with an effect when a bundler sees a bare import', async () => {
    const stdin = { contents: `import 'adaptive-scaffold'`, resolveDir: process.cwd() };
    const bundle = async (options) =>
      (await build({ stdin, bundle: true, write: false, format: 'esm', ...options })).outputFiles[0].text;
    const modulesIn = (code) => code.match(/(?<=^\/\/ )dist\/modules\/(elements|screen)\/.*/gm);
    assert.deepEqual(modulesIn(await bundle()), modulesIn(await bundle({ ignoreAnnotations: true })));
  });

  it('has source maps that hold their sources', () => {
    const maps = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.map'));
    for (const bundle of ['min', 'iife']) assert.ok(maps.includes(`adaptive-scaffold.${bundle}.js.map`));
    for (const file of maps) {
      const { sources, sourcesContent = [] } = readJson(`dist/${file}`);
      assert.equal(sourcesContent.filter((text) => typeof text === 'string').length, sources.length, file);
    }
  });

  it('tells editors of every tag, and of the keywords of an attribute', () => {
    const vsCode = readJson('dist/editors/html-custom-data.json').tags;
    const jetBrains = readJson(pkg['web-types']).contributions.html.elements;
    for (const known of [vsCode, jetBrains]) assert.deepEqual(known.map(({ name }) => name).sort(), tags);
    const side = vsCode.find(({ name }) => name === 'side-sheet').attributes.find(({ name }) => name === 'side');
    assert.deepEqual(
      side.values.map(({ name }) => name),
      ['bottom', 'end', 'start'],
    );
  });
});
