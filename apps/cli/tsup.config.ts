import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** Keeps what most runs never need out of start-up. */
const loadLate: Plugin = {
  name: 'load-late',
  setup(build) {
    // Only the CommonJS build of the English package loads each data file when it is first needed.
    build.onResolve({ filter: /^@x\// }, ({ path, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const kind = path.startsWith('@x/wordlist-en') ? 'require-call' : 'import-statement';
      return build.resolve(path, { kind, resolveDir, pluginData: true });
    });
    // The data goes in files of its own. Most of it is one long string, which is far quicker to read
    // as Latin-1 than to parse as JSON.
    build.onLoad({ filter: /wordlist-en.data.*\.json$/ }, ({ path }) => {
      const data = JSON.parse(readFileSync(path, 'utf8'));
      if (typeof data !== 'string' || /[^\0-\xff]/.test(data)) {
        return { contents: readFileSync(path), loader: 'copy' };
      }
      const name = `${basename(path, '.json')}.txt`;
      mkdirSync('dist', { recursive: true });
      writeFileSync(`dist/${name}`, data, 'latin1');
      const read = `require('node:fs').readFileSync(__dirname + '/${name}', 'latin1')`;
      return { contents: `module.exports = ${read};` };
    });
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
  entry: ['src/main.ts', 'src/program.ts', 'src/bundle.ts'],
  format: 'cjs',
  target: 'node20',
  clean: true,
  removeNodeProtocol: false,
  minifyWhitespace: true,
  minifySyntax: true,
  esbuildPlugins: [loadLate],
  async onSuccess() {
    cpSync('../../packages/wordlist-en/licenses', 'dist/licenses', { recursive: true });
    copyFileSync('node_modules/commander/LICENSE', 'dist/licenses/commander.txt');
    execFileSync(process.execPath, ['-e', "require('./dist/bundle.js').writeCodeCache()"], {
      input: 'dirty\nroom\n',
      stdio: 'pipe',
    });
  },
});
