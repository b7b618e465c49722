export {
  FormatError,
  type FromBytesOptions,
  type SetLike,
  type ToBytesOptions,
} from '@x/collections';
export { FrozenTrie } from './frozen-trie.js';
export { FrozenTrieMap } from './frozen-trie-map.js';
export type { LetterOptions } from './guides/letters.js';
export type { FuzzyEntry } from './map-collection.js';
export {
  type PrefixTree,
  type PrefixTreeCallbacks,
  type PrefixTreeNode,
  type PrefixTreeOptions,
  prefixTree,
  walkPrefixTree,
} from './prefix-tree.js';
export type { FuzzyMatch } from './set-collection.js';
export { Trie } from './trie.js';
export type { TrieIterator } from './trie-iterator.js';
export { TrieMap } from './trie-map.js';
