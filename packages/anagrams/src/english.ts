import { type EnglishOptions, english } from '@x/wordlist-en';
import { language } from '@x/wordlist-en/language';
import { Anagrams } from './anagrams.js';
import type { AnagramsOptions } from './types.js';

export type { AnagramIterator } from './anagram-iterator.js';

/** A finder over the bundled English words, whose `best` ranks by how well an anagram reads. */
export function englishAnagrams(options: AnagramsOptions & EnglishOptions = {}): Anagrams {
  return new Anagrams(english(options), { ...options, language: options.language ?? language });
}
