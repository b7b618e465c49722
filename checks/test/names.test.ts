import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

test.each(['@x/anagrams', '@x/crossword', '@x/judy', '@x/trie', '@x/wordlist'])(
  'each class and function of %s has the name that it is exported by',
  async (library) => {
    for (const exports of [await import(library), createRequire(import.meta.url)(library)]) {
      const names = Object.keys(exports).filter((name) => typeof exports[name] === 'function');
      expect(names.length).toBeGreaterThan(0);
      expect(names.map((name) => exports[name].name)).toEqual(names);
    }
  },
);
