// Runs after `pnpm install`, and when npm installs Wordkit from a git address.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, root, setUpCli } from './workspace.mjs';

const { env } = process;

/**
 * npm prepares a git package by running `npm install` in a temporary clone. That run inherits
 * `--global`, and so puts a link to the clone, soon deleted, where the package is to be unpacked.
 */
function undoGlobalLink() {
  const isGitInstall = env._PACOTE_NO_PREPARE_ !== undefined;
  if (!isGitInstall || !env.npm_config_global_prefix) return;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const link = join(env.npm_config_global_prefix, lib, 'node_modules', 'wordkit');
  if (!existsSync(link) || realpathSync(link) !== realpathSync(root)) return;
  unlinkSync(link);
  mkdirSync(link);
}

if (env.WORDKIT_SETTING_UP) {
  // Our own `pnpm install` has come back here; whoever started it builds afterwards.
} else if (env.npm_config_user_agent?.startsWith('pnpm/')) {
  build();
} else {
  setUpCli();
  undoGlobalLink();
}
