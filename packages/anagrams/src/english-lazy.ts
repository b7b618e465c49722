import { type EnglishOptions, english, englishLevels } from '@x/wordlist-en';
import type { EnglishModel } from '@x/wordlist-en/model';
import type { EnglishTriples } from '@x/wordlist-en/triples';
import { Anagrams } from './anagrams.js';
import { EnglishLanguage } from './ranking/english-language.js';
import type { LanguageOf } from './ranking/language.js';
import { languageOfLevels } from './ranking/level-language.js';
import { checkOptions } from './support/checks.js';
import type { AnagramsOptions } from './types.js';

export type { AnagramIterator } from './anagram-iterator.js';

/** The parts of the language model that have been loaded. Each search looks at them afresh. */
export interface LoadedEnglish {
  /** From `readModel` of `@x/wordlist-en/readers`. */
  model?: EnglishModel;
  /** From `readTriples`. Only phrases of more than 15 letters use them. */
  triples?: EnglishTriples;
}

/** As `englishAnagrams`, but it holds no language model, and ranks by whatever has been loaded. */
export function lazyEnglishAnagrams(
  loaded: LoadedEnglish,
  options: AnagramsOptions & EnglishOptions = {},
): Anagrams {
  checkOptions('loaded', loaded);
  let byLevels: LanguageOf | undefined;
  return new Anagrams(english(options), options, (words, setting) => {
    const { model, triples } = loaded;
    if (model) return new EnglishLanguage(words, setting, model, () => triples);
    byLevels ??= languageOfLevels(englishLevels(options));
    return byLevels(words, setting);
  });
}
