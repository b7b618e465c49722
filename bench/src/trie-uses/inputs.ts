import { readEntries } from '../fortunes.js';
import { fromDebian } from '../processes.js';
import { randomIntegers, readWords, shuffled } from '../trie/words.js';

export const BOARDS = 500;
export const BOARD_SIDE = 4;
const PROSE_FILES = ['cookie', 'computers', 'definitions', 'people', 'science', 'politics', 'work'];
const PROSE_LENGTH = 1e6;
const TYPED_WORDS = 100;
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** The words in no order, with counts that follow Zipf's law, as those of real words do. */
export function scoredWords(): [word: string, count: number][] {
  return shuffled(readWords()).map((word, rank) => [word, Math.ceil(1e7 / (rank + 1))]);
}

/** Each letter is as common on the boards as it is in the words. */
export function boards(words: string[]): string[][] {
  const random = randomIntegers(2);
  const letters = words.join('').replace(/[^a-z]/g, '');
  return Array.from({ length: BOARDS }, () =>
    Array.from({ length: BOARD_SIDE ** 2 }, () => letters[random(letters.length)]),
  );
}

export function prose(): string {
  const entries = PROSE_FILES.flatMap((name) =>
    readEntries(fromDebian(`/usr/share/games/fortunes/${name}`, 'fortunes')),
  );
  const text = entries.join('\n');
  if (text.length < PROSE_LENGTH) throw new Error(`the prose has only ${text.length} characters`);
  return text.slice(0, PROSE_LENGTH);
}

/** What a search box holds after each keystroke of some words, each typed with one slip. */
export function keystrokes(words: string[]): string[] {
  const random = randomIntegers(3);
  return Array.from({ length: TYPED_WORDS }, () => {
    const word = words[random(words.length)];
    const at = random(word.length);
    const [start, letter] = [word.slice(0, at), ALPHABET[random(ALPHABET.length)]];
    const slips = [
      start + word.slice(at + 1),
      start + letter + word.slice(at),
      start + letter + word.slice(at + 1),
      start + word.slice(at + 1, at + 2) + word[at] + word.slice(at + 2),
    ];
    const typed = slips[random(slips.length)];
    return Array.from(typed, (_, last) => typed.slice(0, last + 1));
  }).flat();
}

/** The empty text, and every one of one or two letters. */
export function shortestQueries(): string[] {
  const starts = ['', ...ALPHABET];
  return ['', ...starts.flatMap((start) => Array.from(ALPHABET, (letter) => start + letter))];
}
