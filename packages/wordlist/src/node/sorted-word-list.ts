import { checkString } from '../arguments.js';
import { hasPrefix } from '../order.js';
import { type Lines, type PickOptions, pickWords } from '../pick.js';
import { resumable } from '../resumable.js';
import type { WordIterator } from '../word-iterator.js';
import { checkPath } from './files.js';
import { SortedFile, toLine, toWord } from './sorted-file.js';

/** Most probes read one byte, so this many cost about as much as reading a block of words. */
const PROBES_PER_BLOCK = 8;

/** A canonical word file, searched where it lies. Iteration gives its words in order. */
export interface SortedWordList extends Iterable<string> {
  /** Whether the file has exactly this word. */
  has(word: string): boolean;
  /** The words that start with a prefix, lazily and in order. */
  withPrefix(prefix: string): WordIterator;
  /** `n` distinct, uniformly random words, or all that qualify if they are fewer. */
  pick(n?: number, options?: PickOptions): string[];
  /** Closes the file. Any later search throws. */
  close(): void;
}

/**
 * Opens a file of sorted, distinct UTF-8 lines without loading it. A search throws `WordFileError`
 * if the lines that it reads are out of order.
 */
export function openSortedWordList(path: string | URL): SortedWordList {
  checkPath(path, 'a string or a file URL');
  const file = new SortedFile(path);
  return {
    has(word) {
      checkString('word', word);
      return wordsWithPrefix(file, word).next().value === word;
    },
    withPrefix(prefix) {
      checkString('prefix', prefix);
      return resumable(wordsWithPrefix(file, prefix));
    },
    pick: (n = 1, options = {}) => pickWords(toLines(file), n, options),
    close: () => file.close(),
    [Symbol.iterator]: () => resumable(wordsWithPrefix(file, '')),
  };
}

function* wordsWithPrefix(file: SortedFile, prefix: string): Generator<string, undefined> {
  file.checkOpen();
  const target = toLine(prefix);
  let previous: string | undefined;
  for (let number = prefix === '' ? 0 : file.search(target); number < file.blockCount; number++) {
    const { lines, start } = file.read(number);
    file.checkOrder(previous, lines[0], start);
    for (const line of lines) {
      previous = line;
      if (line < target) continue;
      const word = toWord(line);
      if (!hasPrefix(word, prefix)) return;
      yield word;
    }
  }
}

function toLines(file: SortedFile): Lines {
  file.checkOpen();
  return {
    words: wordsWithPrefix(file, ''),
    extent: file.extent,
    probeBudget: PROBES_PER_BLOCK * file.blockCount,
    wordEndingAt(offset) {
      const line = file.lineEndingAt(offset);
      return line === undefined ? undefined : toWord(line);
    },
  };
}
