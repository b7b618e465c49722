import { Anagrams } from '@x/anagrams';
import { checkLocale, type Fold } from './fold.js';
import type { LetterOptions } from './options.js';

/** Marks, and invisible characters such as joiners, are cleaned with the character before them. */
const ATTACHED = String.raw`[\p{M}\p{Default_Ignorable_Code_Point}]`;
const NEEDS_CLEANING = new RegExp(String.raw`[^a-z0-9\n]${ATTACHED}*|[a-z0-9]${ATTACHED}+`, 'gu');

/**
 * Keeps just the letters that count in an anagram. The engine decides which, through its keys; it is
 * asked once about each distinct character, since a key for each word would take seconds.
 */
export function letterFold({ accents, locale }: LetterOptions): Fold {
  checkLocale(locale);
  // A finder must have a word, though its keys do not depend on it.
  const finder = new Anagrams(['a'], { accents, locale });
  const known = new Map<string, string>();
  const clean = (character: string): string => {
    if (!known.has(character)) known.set(character, lettersOfKey(finder.key(character)));
    return known.get(character) as string;
  };
  return (text) => text.normalize('NFC').replace(NEEDS_CLEANING, clean);
}

/** `97:1.1(3)1` is one of code point 97, one of the next, and one from 3 + 2 further on: `abg`. */
function lettersOfKey(key: string): string {
  let letters = '';
  let codePoint = 0;
  for (const [, first, dots, run, count] of key.matchAll(/(?:(\d+):|(\.+)|\((\d+)\))(\d+)/g)) {
    codePoint += first ? Number(first) : dots ? dots.length : Number(run) + 2;
    letters += String.fromCodePoint(codePoint).repeat(Number(count));
  }
  return letters;
}

/** The letters that `others` cannot match one for one, in the order in which they come. */
export function lettersBeyond(letters: string, others: string): string {
  const unmatched = new Map<string, number>();
  for (const letter of others) unmatched.set(letter, (unmatched.get(letter) ?? 0) + 1);
  let beyond = '';
  for (const letter of letters) {
    const count = unmatched.get(letter) ?? 0;
    if (count === 0) beyond += letter;
    else unmatched.set(letter, count - 1);
  }
  return beyond;
}
