import type { EnglishOptions } from '@x/wordlist-en';
import { type LoadedEnglish as Loaded, lazyLanguage } from '@x/wordlist-en/language-lazy';
import { Anagrams } from './anagrams.js';
import type { AnagramsOptions } from './types.js';

export type { AnagramIterator } from './anagram-iterator.js';

/** The parts of the language model that have been loaded. Each search looks at them afresh. */
export interface LoadedEnglish {
  /** From `readModel` of `@x/wordlist-en/readers`. */
  model?: Loaded['model'];
  /** From `readTriples`. Only phrases of more than 15 letters use them. */
  triples?: Loaded['triples'];
}

/** As `englishAnagrams`, but it holds no language model, and ranks by whatever has been loaded. */
export function lazyEnglishAnagrams(
  loaded: LoadedEnglish,
  options: AnagramsOptions & EnglishOptions = {},
): Anagrams {
  const language = lazyLanguage(loaded, options);
  return new Anagrams(language.words(), { ...options, language: options.language ?? language });
}
