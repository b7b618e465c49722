import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { LANGUAGE_CODES, LANGUAGES } from '@x/languages';
import { defineConfig, type Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const CODES = LANGUAGE_CODES.filter((code) => code !== 'en');

/** Each list is a file of its own in dist/, so that only the one in use is loaded. */
const LISTS: Record<string, string> = {};
for (const code of CODES) {
  const built = `../../packages/wordlist-${code}/dist`;
  LISTS[`wordlist-${code}`] = `${built}/language.js`;
  if (LANGUAGES[code].hasRare) LISTS[`wordlist-${code}-rare`] = `${built}/rare.js`;
}

/** Modules that are slow to load and that few runs need, and what is used of each. */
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
    build.onResolve({ filter: /./, namespace: 'late' }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => {
      const name = SELDOM_USED[path];
      return {
        contents: `module.exports = { get ${name}() { return require('${path}').${name} } }`,
      };
    });
  },
};

const THESAURUS_METHODS = ['related', 'define', 'phrases', 'inflectedPhrases'];

/** Has each subpath of the thesaurus call a file beside the program, so that a run without it has less to parse. */
const thesaurusApart: Plugin = {
  name: 'thesaurus-apart',
  setup(build) {
    const load = `require(__dirname + '/thesaurus.js').thesaurus()`;
    build.onResolve({ filter: /^@x\/thesaurus-en\// }, () => ({
      path: 'thesaurus',
      namespace: 'apart',
    }));
    build.onLoad({ filter: /./, namespace: 'apart' }, () => ({
      contents: `let loaded;${THESAURUS_METHODS.map(
        (name) => `export const ${name} = (...args) => (loaded ??= ${load}).${name}(...args);`,
      ).join('')}`,
    }));
  },
};

/** Has each loader of the thesaurus read its file from beside the program. They are ASCII, which is quickest read as Latin-1. */
const thesaurusFromFiles: Plugin = {
  name: 'thesaurus-from-files',
  setup(build) {
    build.onLoad({ filter: /thesaurus-en[\\/]data[\\/]\w+\.cjs$/ }, ({ path }) => {
      const file = `__dirname + '/data/thesaurus/${basename(path, '.cjs')}.json'`;
      return {
        contents: `module.exports = () => JSON.parse(require('node:fs').readFileSync(${file}, 'latin1'))`,
      };
    });
  },
};

/** Leaves out what editors and file managers put there, such as `.#a.txt` and `.DS_Store`. */
function copyFiles(folder: string, target: string): void {
  const source = `../../packages/${folder}`;
  mkdirSync(`dist/${target}`, { recursive: true });
  for (const name of readdirSync(source).filter((name) => /^\w.*\.(txt|json)$/.test(name))) {
    copyFileSync(`${source}/${name}`, `dist/${target}/${name}`);
  }
}

// One file of code, with the languages' data beside it.
export default defineConfig({
  entry: { main: 'src/main.ts', thesaurus: '../../packages/thesaurus-en/dist/index.js', ...LISTS },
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
  esbuildPlugins: [loadLate, thesaurusApart, thesaurusFromFiles],
  esbuildOptions(options) {
    // Leaving out "module" picks the build of the English package that reads its data from files.
    options.conditions = [];
    // The libraries' entries import chunks that they do not use, and dropping those is right.
    options.logOverride = { 'ignored-bare-import': 'silent' };
  },
  async onSuccess() {
    copyFiles('wordlist-en/data', 'data');
    copyFiles('wordlist-en/licenses', 'licenses');
    copyFiles('thesaurus-en/data', 'data/thesaurus');
    copyFiles('thesaurus-en/licenses', 'licenses');
    for (const code of CODES) copyFiles(`wordlist-${code}/licenses`, `licenses/wordlist-${code}`);
    copyFileSync('node_modules/commander/LICENSE', 'dist/licenses/commander.txt');
  },
});
