import { type EnglishOptions, english } from '@x/wordlist-en';
import { englishModel } from '@x/wordlist-en/model';
import { englishTriples } from '@x/wordlist-en/triples';
import { Anagrams } from './anagrams.js';
import { EnglishLanguage } from './ranking/english-language.js';
import type { AnagramsOptions } from './types.js';

export type { AnagramIterator } from './anagram-iterator.js';

/** A finder over the bundled English words, whose `best` ranks by how well an anagram reads. */
export function englishAnagrams(options: AnagramsOptions & EnglishOptions = {}): Anagrams {
  return new Anagrams(
    english(options),
    options,
    (words, setting) => new EnglishLanguage(words, setting, englishModel(), englishTriples),
  );
}
