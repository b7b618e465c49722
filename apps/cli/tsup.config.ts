import { copyFileSync, cpSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** Not what editors and file managers leave behind, such as `.#a.txt`, `a.txt~` and `.DS_Store`. */
const SHIPPED_NAME = /^[\w-]+(\.txt|\.json)?$/;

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
  },
  async onSuccess() {
    for (const folder of ['data', 'licenses']) {
      cpSync(`../../packages/wordlist-en/${folder}`, `dist/${folder}`, {
        recursive: true,
        filter: (path) => SHIPPED_NAME.test(basename(path)),
      });
    }
    copyFileSync('node_modules/commander/LICENSE', 'dist/licenses/commander.txt');
  },
});
