export type { LetterOptions } from './guides/letters.js';
export {
  type PrefixTree,
  type PrefixTreeCallbacks,
  type PrefixTreeNode,
  type PrefixTreeOptions,
  prefixTree,
  walkPrefixTree,
} from './prefix-tree.js';
export { type FuzzyMatch, Trie } from './trie.js';
export type { TrieIterator } from './trie-iterator.js';
export { type FuzzyEntry, TrieMap } from './trie-map.js';
