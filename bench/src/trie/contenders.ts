import { createRequire } from 'node:module';
import { Trie, TrieMap } from '@x/trie';
import SearchableMap from 'minisearch/SearchableMap';

// Its subpaths can only be required.
const { Trie: MnemonistTrie }: typeof import('mnemonist') = createRequire(import.meta.url)(
  'mnemonist',
);

/** A filled structure. Each search gives the words that it finds, in any order. */
export interface Filled {
  has(word: string): boolean;
  withPrefix?(prefix: string): string[];
  fuzzy?(word: string, maxDistance: number): string[];
}

function searchesOf(trie: Trie | TrieMap<number>): Pick<Filled, 'has' | 'fuzzy'> {
  return {
    has: (word) => trie.has(word),
    fuzzy: (word, maxDistance) => trie.fuzzy(word, maxDistance).map((near) => near.word),
  };
}

/** How to fill each structure, a word at a time. */
export const contenders = {
  Trie(words: string[]): Filled {
    const trie = new Trie();
    for (const word of words) trie.add(word);
    return { ...searchesOf(trie), withPrefix: (prefix) => trie.lookup(prefix) };
  },
  TrieMap(words: string[]): Filled {
    const map = new TrieMap<number>();
    for (const word of words) map.set(word, word.length);
    return { ...searchesOf(map), withPrefix: (prefix) => map.lookup(prefix).map(([word]) => word) };
  },
  mnemonist(words: string[]): Filled {
    const trie = new MnemonistTrie<string>();
    for (const word of words) trie.add(word);
    return { has: (word) => trie.has(word), withPrefix: (prefix) => trie.find(prefix) };
  },
  SearchableMap(words: string[]): Filled {
    const map = new SearchableMap<number>();
    for (const word of words) map.set(word, word.length);
    return {
      has: (word) => map.has(word),
      withPrefix: (prefix) => [...map.atPrefix(prefix).keys()],
      fuzzy: (word, maxDistance) => [...map.fuzzyGet(word, maxDistance).keys()],
    };
  },
  Set(words: string[]): Filled {
    const set = new Set<string>();
    for (const word of words) set.add(word);
    return { has: (word) => set.has(word) };
  },
};

export type Contender = keyof typeof contenders;
