export type { AnagramIterator } from './anagram-iterator.js';
export { Anagrams } from './anagrams.js';
export { type Remedy, SearchLimitError } from './errors.js';
export { cleanText } from './text/clean.js';
export type {
  AnagramsOptions,
  ChunksQuery,
  CleanOptions,
  Progress,
  Query,
  RankedAnagram,
  Total,
  WordSource,
  WordsQuery,
} from './types.js';
