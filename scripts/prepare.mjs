// Runs after `pnpm install`, and when npm installs Wordkit from a git address.
import { build, install } from './workspace.mjs';

// Our own `pnpm install` comes back here; whoever started it builds afterwards.
if (!process.env.WORDKIT_SETTING_UP) {
  if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) install();
  build();
}
