import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { sourceFiles } from '../../scripts/build/sources.js';

/** The modules that the kit loads on first use, from `src/` and without their extension. */
export const firstUseModules = () =>
  sourceFiles.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/\bimport\('(\.[^']+)\.js'\)(?!`)/g)].map(([, path]) =>
      posix.relative('src', posix.join(posix.dirname(file), path)),
    ),
  );

/** Serves a module that loads them all, so that no test has to wait for the network. `first-use.node.js` tests that wait. */
export const firstUsePlugin = ({ built }) => ({
  name: 'first-use',
  serve({ path }) {
    if (path !== '/first-use.js') return undefined;
    const urlOf = (name) => (built ? `/dist/modules/${name}.js` : `/src/${name}.ts`);
    return `import { FirstUse } from '${urlOf('controllers/first-use')}';
      import '/src/index.ts';
      ${firstUseModules()
        .map((name) => `import '${urlOf(name)}';`)
        .join('\n')}
      await Promise.all(FirstUse.declared.map((each) => each.load()));`;
  },
});
