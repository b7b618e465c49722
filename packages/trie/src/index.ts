export {
  FormatError,
  type FromBytesOptions,
  type SetLike,
  type ToBytesOptions,
} from '@x/collections';
export { foldCaseAndAccents } from './fold-case-and-accents.js';
export { FrozenTrie } from './frozen-trie.js';
export { FrozenTrieMap } from './frozen-trie-map.js';
export type { LetterOptions } from './guides/letters.js';
export type { FuzzyEntry, FuzzyMatch, Occurrence, OccurrenceEntry } from './matches.js';
export {
  type PrefixTree,
  type PrefixTreeCallbacks,
  type PrefixTreeNode,
  type PrefixTreeOptions,
  prefixTree,
  walkPrefixTree,
} from './prefix-tree.js';
export type { CompleteOptions, FoldOptions, FuzzyOptions } from './search-options.js';
export { Trie } from './trie.js';
export type { TrieCursor } from './trie-cursor.js';
export type { TrieIterator } from './trie-iterator.js';
export { TrieMap } from './trie-map.js';
