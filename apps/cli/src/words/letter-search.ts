// `--letters`: a search that compares spellings can compare letters, as `anagram` does.
import { cleanText } from '@x/anagrams';
import { hasLostCharacter } from '../lost-characters.js';
import { note } from '../output.js';
import type { Fold } from './letter-case.js';
import { letterFold, letterRules } from './letters.js';
import type { ComparisonOptions } from './options.js';
import { allSpellings, type Found, type Search } from './spellings.js';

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
interface Forms {
  bySpelling(): Found;
  byLetters: Search;
  /** What `byLetters` is to search for. */
  keyOf(reader: LetterReader): string;
  /** Whether to say nothing of what `--letters` would find. */
  hasNoHint?: boolean;
}

/** What the form that the options ask for finds. If only `--letters` would find words, a note says so. */
export function findWords(
  typed: string,
  options: ComparisonOptions,
  forms: Forms,
): { word: string }[] {
  if (options.letters) {
    const found = findByLetters(typed, options, forms);
    if (found === undefined) throw new Error(`${JSON.stringify(typed)} has no letters`);
    return found;
  }
  const found = allSpellings(forms.bySpelling());
  if (found.length === 0 && !forms.hasNoHint && !hasLostCharacter(typed)) {
    const others = findByLetters(typed, options, forms) ?? [];
    const more =
      others.length > 1 ? ` and ${(others.length - 1).toLocaleString('en-US')} more` : '';
    if (others.length > 0)
      note(`no word is spelled that way, ${lettersFind(others[0].word)}${more}`);
  }
  return found;
}

/** Gives nothing if all that was typed is dropped. */
function findByLetters(
  typed: string,
  options: ComparisonOptions,
  forms: Forms,
): { word: string }[] | undefined {
  const reader = letterReader(options);
  const key = forms.keyOf(reader);
  return key === '' && typed !== '' ? undefined : allSpellings(forms.byLetters(key, reader.fold));
}

/** The end of a note on a search that found nothing. */
export function lettersFind(word: string): string {
  return `but --letters finds ${JSON.stringify(word)}`;
}
