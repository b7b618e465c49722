// Installs and builds the workspace with nothing but Node and npm, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const stampFile = join(root, 'node_modules', '.wordkit-built');
const SETTINGS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'tsup.base.ts'];
/** Hidden files, such as an editor's lock and swap files, are not sources either. */
const NOT_SOURCE = /^(node_modules|dist|test|\..*|.*\.tgz)$/;
const STDERR = 2;

export const cliEntry = join(root, 'apps', 'cli', 'dist', 'main.js');

/** Runs the pinned pnpm through npx, and exits if it fails. */
export function pnpm(args, stdout = 'inherit') {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { status, error } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', stdout, 'inherit'],
    shell: process.platform === 'win32',
    env: {
      ...process.env,
      // `npm install --global` passes this on, and npx would take it as meant for itself.
      npm_config_global: undefined,
      TURBO_TELEMETRY_DISABLED: '1',
      WORDKIT_SETTING_UP: '1',
    },
  });
  if (status === 0) return;
  console.error(`wordkit: pnpm ${args.join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(2);
}

export function install() {
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
  pnpm(['install', ...flags], STDERR);
}

/** Builds the CLI and the libraries. Their type declarations take most of the time. */
export function build({ types = true } = {}) {
  const flags = [
    '--filter=@x/cli',
    '--output-logs=errors-only',
    ...(types ? [] : ['--', '--no-dts']),
  ];
  pnpm(['exec', 'turbo', 'run', 'build', ...flags], STDERR);
  writeFileSync(stampFile, fingerprint());
}

/** Does the least that gives a working CLI, but keeps the types of whoever has built them. */
export function setUpCli() {
  if (isBuilt()) return;
  console.error('wordkit: installing and building; later runs skip this');
  install();
  build({ types: existsSync(join(root, 'packages', 'anagrams', 'dist', 'index.d.ts')) });
}

/** Whether the CLI was built from the sources as they are now. */
function isBuilt() {
  return (
    existsSync(cliEntry) &&
    existsSync(stampFile) &&
    readFileSync(stampFile, 'utf8') === fingerprint()
  );
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const path of [...SETTINGS, ...filesIn('packages'), ...filesIn('apps')]) {
    const stats = statsOf(path);
    if (stats) hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** The files and links below a folder that may be sources. It follows no link, since one may loop. */
function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : [path];
    });
}

/** Nothing for a link that leads nowhere, or for a file that has just been removed. */
function statsOf(path) {
  try {
    return statSync(join(root, path));
  } catch {
    return undefined;
  }
}
