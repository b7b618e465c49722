import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';

/** esbuild renames a class that refers to itself, `X`, to `_X`, which users would see as its name. */
const keepClassNames: NonNullable<Options['plugins']>[number] = {
  name: 'keep-class-names',
  renderChunk(built) {
    let code = built;
    for (const [, name] of built.matchAll(/^var (\w+) = class _\1\b/gm)) {
      code = code.replace(new RegExp(`\\b_${name}\\b`, 'g'), name);
    }
    return { code };
  },
};

/** How every library builds: ESM and CommonJS with types, for Node and browsers alike. */
export function library(entry: Options['entry'], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    // The private package's code is bundled, and by this path its types are too.
    dts: { compilerOptions: { paths: { '@x/collections': ['../collections/src/index.ts'] } } },
    clean: true,
    // Subpaths share chunks, so a class is the same object whichever subpath gave it.
    splitting: true,
    // Has Rollup write the CommonJS chunks. The default rewrites `??` and class fields into slow code.
    treeshake: true,
    removeNodeProtocol: false,
    plugins: [keepClassNames],
    ...overrides,
  };
}

/**
 * A library whose `WORD_TABLE` is the text of its `data/words.tsv`. That text starts with the data's
 * notices, so no minifier can part them from the words. It is in a chunk that both entries share.
 */
export function libraryOfWords(): Options {
  const define = { WORD_TABLE: JSON.stringify(readFileSync('data/words.tsv', 'utf8')) };
  return library(['src/index.ts', 'src/language.ts'], { define });
}
