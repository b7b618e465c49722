// Large tools that only this check needs. They are not in the lockfile, so `npm start` never waits
// for them.
import { join } from 'node:path';
import { emptyProject } from './project.js';
import { run } from './run.js';

/** The oldest Node that Wordkit claims, the oldest that can run its tests, and each later LTS line. */
export const NODE_VERSIONS = ['20.0.0', '20.19.0', '22.24.0', '24.24.0'];

/** Installs packages from the registry into a new folder, and gives its `node_modules`. */
export async function fetchPackages(...specifiers: string[]): Promise<string> {
  const folder = emptyProject();
  const flags = ['--ignore-scripts', '--no-audit', '--prefer-offline'];
  await run(folder, ['npm', 'install', ...flags, ...specifiers]);
  return join(folder, 'node_modules');
}

/** The path of the executable of this release of Node. */
export async function fetchNode(version: string): Promise<string> {
  const platform = `${process.platform}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  return join(await fetchPackages(`${name}@${version}`), name, 'bin/node');
}
