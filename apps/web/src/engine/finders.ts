import { Anagrams } from '@x/anagrams';
import type { Language, WordList } from '@x/wordlist';
import { LastResult } from './last-result.js';
import type { Words } from './protocol.js';
import { type English, openVocabulary } from './vocabulary.js';

/** Half the library's default, since a page has several workers and may be on a phone. */
const MAX_MEMORY = 2 ** 29;
/** A finder sieves its list for one phrase, and indexes it for a second. Past so many words, that takes seconds, so each search gets a new one. */
const MOST_INDEXED = 300_000;

/** Keeps the last words open, and their finder. */
export class Finders {
  readonly #english: English | undefined;
  readonly #opened = new LastResult<{ list: WordList; language: Language }>();
  readonly #finder = new LastResult<Anagrams>();

  constructor(english?: English) {
    this.#english = english;
  }

  open(words: Words): Promise<{ list: WordList; language: Language }> {
    return this.#opened.get(words, async () => {
      const { lists, language } = await openVocabulary(words, this.#english);
      return { list: lists.reduce((all, each) => all.withWords(each)), language };
    });
  }

  async for(words: Words): Promise<Anagrams> {
    const { list, language } = await this.open(words);
    const create = (): Anagrams => new Anagrams(list, { language, maxMemory: MAX_MEMORY });
    return list.size > MOST_INDEXED ? create() : this.#finder.get(words, create);
  }
}
