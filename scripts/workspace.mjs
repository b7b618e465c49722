// Installs and builds the workspace with nothing but Node and npm, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const stampFile = join(root, 'node_modules', '.wordkit-built');
const SETTINGS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'tsup.base.ts'];
const NOT_SOURCE = new Set(['node_modules', 'dist', 'test', '.turbo']);
const STDERR = 2;

export const cliEntry = join(root, 'apps', 'cli', 'dist', 'main.js');

/** Runs the pinned pnpm through npx, and exits if it fails. */
export function pnpm(args, stdout = 'inherit') {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { status, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', stdout, 'inherit'],
    shell: process.platform === 'win32',
    env: { ...process.env, WORDKIT_SETTING_UP: '1', TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status === 0) return;
  console.error(`wordkit: pnpm ${args.join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(2);
}

export function install() {
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], STDERR);
}

export function build() {
  pnpm(['run', 'build', '--filter=@x/cli', '--output-logs=errors-only'], STDERR);
  writeFileSync(stampFile, fingerprint());
}

/** Whether the CLI was built from the sources as they are now. */
export function isBuilt() {
  return (
    existsSync(cliEntry) &&
    existsSync(stampFile) &&
    readFileSync(stampFile, 'utf8') === fingerprint()
  );
}

function fingerprint() {
  const hash = createHash('sha256');
  const pending = [...SETTINGS, 'packages', 'apps'];
  for (const path of pending) {
    const stats = statSync(join(root, path));
    if (stats.isDirectory()) {
      const names = readdirSync(join(root, path)).filter((name) => !NOT_SOURCE.has(name));
      pending.push(...names.map((name) => join(path, name)));
    } else {
      hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
    }
  }
  return hash.digest('hex');
}
