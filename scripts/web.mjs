import { setUpPage } from './workspace.mjs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major === 21 || minor < { 20: 19, 22: 12 }[major]) {
  console.error(
    `wordkit: Vite builds the page, and needs Node 20.19 or 22.12 or later, not ${process.versions.node}`,
  );
  process.exit(2);
}

// In `npm run web --port 8080`, with no `--`, npm takes the flag for itself.
const { npm_config_port: port } = process.env;
if (port) process.argv.splice(2, 0, ...(port === 'true' ? ['--port'] : ['--port', port]));

setUpPage();

// This is imported late, since it may only just have been installed.
const { tsImport } = await import('tsx/esm/api');
await tsImport('../apps/web/scripts/serve.ts', import.meta.url);
