import './build-page.mjs';

// In `npm run web --port 8080`, with no `--`, npm takes the flag for itself.
const { npm_config_port: port } = process.env;
if (port) process.argv.splice(2, 0, ...(port === 'true' ? ['--port'] : ['--port', port]));

// This is imported late, since it may only just have been installed.
const { tsImport } = await import('tsx/esm/api');
await tsImport('../apps/web/scripts/serve.ts', import.meta.url);
