export { type ReadOptions, readWordList } from './node/read.js';
export { readLines } from './node/read-lines.js';
export { readText } from './node/read-text.js';
export { openSortedWordList, type SortedWordList } from './node/sorted-word-list.js';
export type { WordIterator } from './word-iterator.js';
