// `--letters`: a search that compares spellings can compare letters, as `anagram` does.
import { cleanText } from '@x/anagrams';
import { hasLostCharacter } from '../lost-characters.js';
import { note } from '../output.js';
import type { Fold } from './letter-case.js';
import { letterFold, letterRules } from './letters.js';
import type { ComparisonOptions } from './options.js';
import { allSpellings } from './spellings.js';

type Found = Iterable<[string, string[]]>;

/**
 * Letters are read a whole text at a time. The trie's `fold` would not do: it sees one code point,
 * and whether a mark counts depends on the letter before it.
 */
export interface LetterReader {
  /** The letters of typed text. */
  clean(text: string): string;
  /** The same for the lines of a list. */
  fold: Fold;
}

export function letterReader(options: ComparisonOptions): LetterReader {
  const rules = letterRules(options);
  return { clean: (text) => cleanText(text, rules), fold: letterFold(options) };
}

/** One search, in its two forms. */
interface Search {
  bySpelling(): Found;
  /** Gives nothing if the typed text has no letters to search for. */
  byLetters(reader: LetterReader): Found | undefined;
  /** Whether to say nothing of what `--letters` would find. */
  hasNoHint?: boolean;
}

/** What the form that the options ask for finds. If only `--letters` would find words, a note says so. */
export function findWords(
  typed: string,
  options: ComparisonOptions,
  search: Search,
): { word: string }[] {
  if (options.letters) {
    const found = search.byLetters(letterReader(options));
    if (found === undefined) throw new Error(`${JSON.stringify(typed)} has no letters`);
    return allSpellings(found);
  }
  const found = allSpellings(search.bySpelling());
  if (found.length === 0 && !search.hasNoHint && !hasLostCharacter(typed)) {
    const others = allSpellings(search.byLetters(letterReader(options)) ?? []);
    const more =
      others.length > 1 ? ` and ${(others.length - 1).toLocaleString('en-US')} more` : '';
    if (others.length > 0)
      note(`no word is spelled that way, ${lettersFind(others[0].word)}${more}`);
  }
  return found;
}

/** The end of a note on a search that found nothing. */
export function lettersFind(word: string): string {
  return `but --letters finds ${JSON.stringify(word)}`;
}
