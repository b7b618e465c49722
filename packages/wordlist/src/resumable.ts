import type { WordIterator } from './word-iterator.js';

/** Makes a generator go on after a `break`, as the iterators of `Set` do, rather than end. */
export function resumable(words: WordIterator): WordIterator {
  words.return = undefined;
  return words;
}
