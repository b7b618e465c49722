import { appendFileSync, writeFileSync } from 'node:fs';
import { scratch } from '../processes.js';

const WORD_LETTERS = 8;
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const POSSIBLE_WORDS = ALPHABET.length ** WORD_LETTERS;
const BATCH_WORDS = 100_000;
/** Shares no factor with a power of ten, so stepping by it visits every word once. */
const SHUFFLE_STEP = 6_180_341;

export type Layout = 'sorted' | 'shuffled' | 'counts';

/** The word at an index of a sorted list of `count` words, spread evenly over the alphabet. */
export function wordAt(index: number, count: number): string {
  let rest = Math.floor((index / count) * POSSIBLE_WORDS);
  let word = '';
  for (; word.length < WORD_LETTERS; rest = Math.floor(rest / ALPHABET.length)) {
    word = ALPHABET[rest % ALPHABET.length] + word;
  }
  return word;
}

/** Writes a file of distinct words, and gives its path. */
export function writeWordFile(layout: Layout, count: number): string {
  const path = scratch(`words-${layout}-${count}.txt`);
  writeFileSync(path, '');
  for (let start = 0; start < count; start += BATCH_WORDS) {
    const lines = Array.from({ length: BATCH_WORDS }, (_, offset) =>
      lineAt(start + offset, layout, count),
    );
    appendFileSync(path, lines.join(''));
  }
  return path;
}

function lineAt(line: number, layout: Layout, count: number): string {
  const word = wordAt(layout === 'sorted' ? line : (line * SHUFFLE_STEP) % count, count);
  return layout === 'counts' ? `${word},${count - line}\r\n` : `${word}\n`;
}
