import { type CleanOptions, cleanText } from '@x/anagrams';
import { languageRules } from './languages.js';
import type { Fold } from './letter-case.js';
import type { LetterOptions } from './options.js';

/** A character comes with the marks, and the invisible ones such as joiners, that follow it. */
const ATTACHED = String.raw`[\p{M}\p{Default_Ignorable_Code_Point}]`;
const NOT_PLAIN = String.raw`[^a-z0-9\n]${ATTACHED}*|[a-z0-9]${ATTACHED}+`;

/** The options as the engine takes them. */
export function letterRules(options: LetterOptions): CleanOptions {
  const { accents, locale, keepLetters } = options;
  return { language: languageRules(options), accents, locale, keepLetters };
}

/** `cleanText` for many lines. It cleans each distinct character once, in half the time. */
export function letterFold(options: LetterOptions): Fold {
  const rules = letterRules(options);
  const notPlain = new RegExp(NOT_PLAIN, 'gu');
  const known = new Map<string, string>();
  const clean = (character: string): string => {
    if (!known.has(character)) known.set(character, cleanText(character, rules));
    return known.get(character) as string;
  };
  return (text) => text.normalize('NFC').replace(notPlain, clean);
}

/** In the order of code points. */
export function sortedLetters(letters: string): string {
  const codePointOf = (letter: string): number => letter.codePointAt(0) as number;
  return [...letters].sort((a, b) => codePointOf(a) - codePointOf(b)).join('');
}
