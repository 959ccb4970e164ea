import { writeFileSync } from 'node:fs';
import { elementFiles } from './elements.js';

/** Writes the declarations of the entries that the compiler knows nothing of. */
export function writeEntryTypes() {
  for (const [tag, file] of Object.entries(elementFiles)) {
    // The events are declared in one file, which only the main entry imports.
    writeFileSync(
      `dist/types/${tag}.d.ts`,
      `import './events.js';\nexport * from '${file.replace(/^src(.*)ts$/, '.$1js')}';\n`,
    );
  }
  // TypeScript refuses to import a file that has no declarations, even for its effect.
  writeFileSync('dist/adaptive-scaffold.css.d.ts', 'export {};\n');
  writeFileSync('dist/adaptive-scaffold.min.d.ts', `export * from './types/index.js';\n`);
  writeFileSync(
    'dist/adaptive-scaffold.iife.d.ts',
    `import type * as kit from './types/index.js';\n\ndeclare global {\n  const AdaptiveScaffold: typeof kit;\n}\n`,
  );
}
