import { type EnglishOptions, english } from '@x/wordlist-en';
import { Anagrams } from './anagrams.js';
import type { AnagramsOptions } from './types.js';

/** A finder over the bundled English words, which ranks anagrams by how English they read. */
export function englishAnagrams(options: AnagramsOptions & EnglishOptions = {}): Anagrams {
  return new Anagrams(english(options), options);
}
