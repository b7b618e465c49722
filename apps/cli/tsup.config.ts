import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** Keeps what most runs never need out of start-up. */
const loadLate: Plugin = {
  name: 'load-late',
  setup(build) {
    // Commander loads child_process, and with it all of networking, for a feature that we do not use.
    build.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        "require('node:child_process')",
        "{ get spawn() { return require('node:child_process').spawn; } }",
      ),
    }));
  },
};

// A self-contained bundle. See src/bundle.ts for how it starts.
export default defineConfig({
  entry: { main: 'src/main.ts', bundle: 'src/bundle.ts', 'lib/program': 'src/program.ts' },
  define: { 'import.meta.url': 'programUrl' },
  format: 'cjs',
  target: 'node20',
  clean: true,
  noExternal: [/^@x\//],
  removeNodeProtocol: false,
  minify: true,
  esbuildPlugins: [loadLate],
  esbuildOptions(options) {
    // Leaving out "module" picks the build of the English package that reads its data from files.
    options.conditions = [];
  },
  async onSuccess() {
    cpSync('../../packages/wordlist-en/data', 'dist/data', { recursive: true });
    cpSync('../../packages/wordlist-en/licenses', 'dist/licenses', { recursive: true });
    copyFileSync('node_modules/commander/LICENSE', 'dist/licenses/commander.txt');
    execFileSync(process.execPath, ['-e', "require('./dist/bundle.js').writeCodeCache()"], {
      input: 'dirty\nroom\n',
      stdio: 'pipe',
    });
  },
});
