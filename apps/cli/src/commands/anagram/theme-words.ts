import {
  type Anagrams,
  type CleanOptions,
  cleanText,
  type Query,
  type WordsQuery,
} from '@x/anagrams';
import type { RelatedWord } from '@x/thesaurus-en';
import { related } from '@x/thesaurus-en/related';
import { note } from '../../output.js';
import { letterRules } from '../../words/letters.js';
import type { AnagramOptions } from './options.js';

/** All the words of any list that fit. The search that follows picks the lists, and gives the notes. */
const ALL_THAT_FIT = {
  offset: 0,
  maxResults: Infinity,
  strict: false,
  min: undefined,
  startList: undefined,
  onNotice: undefined,
};
/** A word that every line has can stand for the theme, but only with this share of the closest word's strength. */
const CLOSE_ENOUGH = 0.25;

/** What `--about` and `--prefer` ask of any number of phrases. */
export class ThemeWords {
  readonly #finder: Anagrams;
  readonly #options: AnagramOptions;
  readonly #rules: CleanOptions;
  #hasNoted = false;

  constructor(finder: Anagrams, options: AnagramOptions) {
    this.#finder = finder;
    this.#options = options;
    this.#rules = letterRules(options);
  }

  /** The page of related words that a query of `words` asks for, closest first unless they are to be sorted. */
  wordsFor(phrase: string, query: WordsQuery): RelatedWord[] {
    const close = this.#relatedAmong(this.#finder.words(phrase, { ...query, ...ALL_THAT_FIT }));
    const byWord = new Map(close.map((each) => [each.word, each]));
    const page = this.#finder.words(phrase, { ...query, among: [...byWord.keys()] });
    return page.flatMap((word) => byWord.get(word) ?? []);
  }

  /** The engine's option. Words that the user named are as strong as the closest. */
  preferenceFor(phrase: string, query: Query): Query['prefer'] {
    const { about, prefer, include = [], clause = [] } = this.#options;
    if (about === undefined) return prefer;
    const fitting = this.#finder.words(phrase, { ...query, ...ALL_THAT_FIT });
    const kept = new Set([...include, ...clause].flatMap((text) => this.#cleanedWords(text)));
    const close = this.#relatedAmong([...fitting, ...kept]);
    const strongest = close[0]?.strength ?? 1;
    const counts = ({ word, strength }: RelatedWord): boolean =>
      strength >= CLOSE_ENOUGH * strongest ||
      !this.#cleanedWords(word).some((each) => kept.has(each));
    const strengths = new Map(close.filter(counts).map(({ word, strength }) => [word, strength]));
    for (const text of prefer ?? []) {
      const words = fitting.includes(text)
        ? []
        : text.split(/\s+/).filter((word) => this.#finder.key(word) !== '');
      for (const word of words.length > 0 ? words : [text]) strengths.set(word, strongest);
    }
    return strengths;
  }

  #cleanedWords(text: string): string[] {
    return text.split(/\s+/).map((word) => cleanText(word, this.#rules));
  }

  #relatedAmong(among: readonly string[]): RelatedWord[] {
    const onNote = this.#hasNoted ? undefined : note;
    this.#hasNoted = true;
    return related(this.#options.about?.join(', ') ?? '', { among, onNote });
  }
}
