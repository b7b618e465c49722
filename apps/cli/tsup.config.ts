import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** What the bundle uses of two built-in modules that are slow to load and that few runs need. */
const SELDOM_USED: Record<string, string> = {
  'node:child_process': 'spawn',
  'node:zlib': 'gunzipSync',
};

/** Loads each of those modules when its function is first read. */
const loadLate: Plugin = {
  name: 'load-late',
  setup(build) {
    build.onResolve({ filter: /^node:/, namespace: 'file' }, ({ path }) =>
      path in SELDOM_USED ? { path, namespace: 'late' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => {
      const name = SELDOM_USED[path];
      return {
        contents: `module.exports = { get ${name}() { return require('${path}').${name} } }`,
      };
    });
  },
};

/** Leaves out what editors and file managers put there, such as `.#a.txt` and `.DS_Store`. */
function copyEnglishFiles(folder: string): void {
  const source = `../../packages/wordlist-en/${folder}`;
  mkdirSync(`dist/${folder}`, { recursive: true });
  for (const name of readdirSync(source).filter((name) => /^\w.*\.(txt|json)$/.test(name))) {
    copyFileSync(`${source}/${name}`, `dist/${folder}/${name}`);
  }
}

// One self-contained file, with the English data beside it.
export default defineConfig({
  entry: ['src/main.ts'],
  // The English package reads `../data/`, which from inside dist/data is that same folder.
  define: { 'import.meta.url': 'dataUrl' },
  banner: {
    js: `'use strict';const dataUrl=require('node:url').pathToFileURL(__dirname+'/data/');`,
  },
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
    // The libraries' entries import chunks that they do not use, and dropping those is right.
    options.logOverride = { 'ignored-bare-import': 'silent' };
  },
  async onSuccess() {
    copyEnglishFiles('data');
    copyEnglishFiles('licenses');
    copyFileSync('node_modules/commander/LICENSE', 'dist/licenses/commander.txt');
  },
});
