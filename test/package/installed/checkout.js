import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/install.js';
import { run } from './commands.js';

/**
 * Makes `folder` a repository of the files as they are now, committed or not, and packs the kit there.
 *
 * @returns The path of the tarball.
 */
export async function packCopy(folder) {
  const files = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(folder, file));
  }
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Copy',
  );

  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const [{ filename }] = JSON.parse(await run(folder, 'npm', 'pack', '--json'));
  return join(folder, filename);
}
