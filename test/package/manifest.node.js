import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { elementsOf } from '../../scripts/manifest/declarations.js';

const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));
const namesOf = (tag, list) => elements.find(({ tagName }) => tagName === tag)[list].map(({ name }) => name);

/** A copy of the source to change, with its manifest freshly written. */
function copyProject(test) {
  const cwd = mkdtempSync(join(tmpdir(), 'manifest-'));
  test.after(() => rmSync(cwd, { recursive: true }));
  for (const path of ['src', 'package.json']) cpSync(path, join(cwd, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');

  const manifest = (...args) =>
    spawnSync(process.execPath, [resolve('scripts/manifest.js'), ...args], { cwd, encoding: 'utf8' });
  const replace = (path, from, to) =>
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), 'utf8').replaceAll(from, to));
  assert.equal(manifest().status, 0);
  return { manifest, replace };
}

describe('the manifest', () => {
  it('gives a tag what it inherits', () => {
    const inherited = {
      attributes: 'transition-duration',
      members: 'sizeClass',
      slots: 'body',
      cssParts: 'body',
      cssStates: 'compact',
      events: 'screen-change',
    };
    for (const [list, name] of Object.entries(inherited)) {
      assert.ok(namesOf('adaptive-scaffold', list).includes(name), name);
    }
  });

  it('leaves out what is not for users', () => {
    const members = elements.flatMap(({ tagName }) => namesOf(tagName, 'members'));
    assert.deepEqual(
      members.filter((name) => /^#|Callback$|^(render|styles|updated|requestUpdate|readChildren|family)$/.test(name)),
      [],
    );
    assert.deepEqual(namesOf('two-pane-layout', 'slots'), ['*']);
  });
});

describe('the check of the manifest', () => {
  it('passes when all is current, and fails once the source has moved on', (test) => {
    const { manifest, replace } = copyProject(test);
    assert.equal(manifest('--check').status, 0);

    replace(
      'src/elements/surfaces/side-sheet.ts',
      '@tag side-sheet',
      '@tag side-sheet\n * @csspart ribbon - Adorns the sheet.',
    );
    const { status, stderr } = manifest('--check');
    assert.equal(status, 1);
    assert.deepEqual(stderr.match(/\S+(?= is stale)/g), [
      'custom-elements.json',
      'docs/reference.md',
      'public-names.txt',
    ]);
    assert.equal(manifest().status, 0);
  });

  it('names all that is gone, also after the manifest is written again', (test) => {
    const { manifest, replace } = copyProject(test);
    replace('src/elements/surfaces/side-sheet.ts', /\b(detached|toggle|actions|open-change)\b/g, '$1x');
    replace('src/elements/layout/provider-element.ts', /@cssstate compact|@cssprop --adaptive-gap/g, '$&x');
    replace('src/index.ts', /^export \{ (FeedLayout|pick)\b.*/gm, '');
    replace('package.json', '"./slot-layout.js"', '"./slots.js"');

    manifest();
    const { status, stderr } = manifest('--check');
    assert.equal(status, 1);
    const reported = stderr.split('\n').map((line) => line.trim());
    const gone = [
      ...[
        'attribute detached',
        'property detached',
        'method toggle',
        'slot actions',
        'part actions',
        'event open-change',
      ].map((name) => `<side-sheet> ${name}`),
      '<adaptive-layout> state compact',
      '<adaptive-layout> css-property --adaptive-gap',
      '<feed-layout> element',
      'export pick',
      'type Adaptive',
      'entry ./slot-layout.js',
    ];
    assert.deepEqual(
      gone.filter((name) => !reported.includes(name)),
      [],
    );
  });
});
