import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestOf } from './manifest.js';
import { run } from './run.js';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The command for the pinned pnpm, which need not be installed. */
export const PNPM: string[] = ['npx', '--yes', `${manifestOf(root).packageManager}`];

/** The command that packs every published package into a folder. */
export function packCommand(tarballs: string): string[] {
  const unpublished = ['collections', 'languages', 'word-data', 'wordlist-generator'].map(
    (name) => `--filter=!@x/${name}`,
  );
  const published = ['--filter=./packages/*', ...unpublished, '--filter=@x/cli'];
  return [...PNPM, ...published, 'pack', '--out', join(tarballs, '%s.tgz')];
}

/** The path of a command that `@x/checks` or the root has as a development dependency. */
export function tool(name: string): string {
  const own = join(root, 'checks/node_modules/.bin', name);
  return existsSync(own) ? own : join(root, 'node_modules/.bin', name);
}

/** Makes a new repository of the working tree, with its uncommitted changes and no build output. */
export async function commitWorkingTreeTo(repository: string): Promise<void> {
  const listing = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await run(root, listing)).split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }

  // The machine may have no git identity, or one that signs commits and runs hooks.
  const settings = { GIT_CONFIG_GLOBAL: '/dev/null' };
  const identity = ['-c', 'user.name=Wordkit', '-c', 'user.email=checks@example.invalid'];
  await run(repository, ['git', 'init', '--initial-branch=main'], settings);
  await run(repository, ['git', 'add', '--all'], settings);
  await run(repository, ['git', ...identity, 'commit', '--message=Working tree'], settings);
}
