import { cleanText, compareLetters } from '@x/anagrams';
import { LANGUAGES, type LanguageCode } from '@x/languages';

/** `cleanText` by a language's rules. */
export function cleanIn(text: string, lang: LanguageCode): string {
  return cleanText(text, LANGUAGES[lang].letters);
}

/** The letters that a text counts as: one for each tile. */
export function lettersOf(text: string, lang: LanguageCode): string[] {
  return [...cleanIn(text, lang)];
}

/** The tiles of each word of a text. */
export function tilesOf(text: string, lang: LanguageCode): string[][] {
  return text
    .split(/[\s-]+/)
    .map((word) => lettersOf(word, lang))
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
  lang: LanguageCode,
): { added: string[]; unused: string[] } {
  const { added, unused } = compareLetters(phrase, words.join(' '), LANGUAGES[lang].letters);
  return { added: [...added], unused: [...unused] };
}
