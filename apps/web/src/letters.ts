import { cleanText, compareLetters } from '@x/anagrams';
import { LANGUAGES, type LanguageCode } from '@x/languages';
import type { LetterRules } from '@x/wordlist';
import { showLetters } from './wording.js';

/** A language's rules, with more letters that are told apart from their plain forms. */
export function rulesOf(lang: LanguageCode, keepLetters: string): LetterRules {
  const { letters } = LANGUAGES[lang];
  if (keepLetters === '') return letters;
  return { ...letters, keepLetters: `${letters.keepLetters ?? ''}${keepLetters}` };
}

/** The letters that a text counts as: one for each tile. */
export function lettersOf(text: string, rules: LetterRules): string[] {
  return [...cleanText(text, rules)];
}

/** In any language, since none has a letter that another takes for a sign. */
export function hasLetters(text: string): boolean {
  return cleanText(text) !== '';
}

/** The parts of a text between its spaces, without those that are only signs. */
export function wordsIn(text: string): string[] {
  return text.split(/\s+/).filter(hasLetters);
}

/** The tiles of each word of a text. */
export function tilesOf(text: string, rules: LetterRules): string[][] {
  return text
    .split(/[\s,;/–—-]+/)
    .map((word) => lettersOf(word, rules))
    .filter((word) => word.length > 0);
}

/** For each wanted letter, the place of a tile of its own that has it, or -1. Gaps are used tiles. */
export function matchTiles(
  tiles: readonly (string | undefined)[],
  wanted: readonly string[],
): number[] {
  const free = [...tiles];
  return wanted.map((letter) => {
    const place = free.indexOf(letter);
    if (place >= 0) free[place] = undefined;
    return place;
  });
}

/** The letters that some words add to a phrase's, and those that they leave out. */
export function changedLetters(
  phrase: string,
  words: readonly string[],
  rules: LetterRules,
): { added: string[]; unused: string[] } {
  const { added, unused } = compareLetters(phrase, words.join(' '), rules);
  return { added: [...added], unused: [...unused] };
}

/** Such as "adds A, leaves T", or nothing for a true anagram. */
export function describeChanges(
  phrase: string,
  words: readonly string[],
  rules: LetterRules,
): string {
  const { added, unused } = changedLetters(phrase, words, rules);
  const parts = [
    added.length > 0 && `adds ${showLetters(added)}`,
    unused.length > 0 && `leaves ${showLetters(unused)}`,
  ];
  return parts.filter(Boolean).join(', ');
}
