export type { AnagramIterator } from './anagram-iterator.js';
export { Anagrams } from './anagrams.js';
export { SearchLimitError } from './errors.js';
export type {
  AnagramsOptions,
  ChunksQuery,
  Progress,
  Query,
  RankedAnagram,
  WordSource,
  WordsQuery,
} from './types.js';
