export type { AnagramIterator } from './anagram-iterator.js';
export { Anagrams } from './anagrams.js';
export { isPhraseError, type PhraseError, type Remedy, SearchLimitError } from './errors.js';
export { parseLengths, splitClue } from './query/lengths.js';
export { parsePattern } from './query/pattern.js';
export { cleanText, compareLetters } from './text/clean.js';
export { compareSpellings } from './text/oddity.js';
export type {
  AnagramsOptions,
  ChunksQuery,
  CleanOptions,
  NameLists,
  Notice,
  PatternOptions,
  Progress,
  Pseudonym,
  PseudonymOptions,
  Query,
  RankedAnagram,
  Total,
  WordSource,
  WordsQuery,
} from './types.js';
export { pseudonyms } from './words/pseudonyms.js';
