import type { Anagrams, Query, WordsQuery } from '@x/anagrams';
import { type RelatedWord, related } from '@x/thesaurus-en/related';
import { note } from '../../output.js';
import type { AnagramOptions } from './options.js';

const WHOLE_LIST = { offset: 0, maxResults: Infinity };
/** As a literal this would be compiled at start-up. */
const WORD = String.raw`[\p{L}\p{M}\p{N}'’-]+`;
/** A word that every line has can stand for the theme, but only with this share of the closest word's strength. */
const CLOSE_ENOUGH = 0.25;

/** What `--about` and `--prefer` ask of any number of phrases. */
export class Theme {
  readonly #finder: Anagrams;
  readonly #options: AnagramOptions;
  #hasNoted = false;

  constructor(finder: Anagrams, options: AnagramOptions) {
    this.#finder = finder;
    this.#options = options;
  }

  /** The page of related words that a query of `words` asks for, closest first unless they are to be sorted. */
  wordsFor(phrase: string, query: WordsQuery): RelatedWord[] {
    const { offset = 0, number = Infinity, sorted } = this.#options;
    const fitting = this.#finder.words(phrase, { ...query, ...WHOLE_LIST });
    const close = this.#relatedAmong(fitting);
    const byWord = new Map(close.map((each) => [each.word, each]));
    const ordered = sorted ? fitting.flatMap((word) => byWord.get(word) ?? []) : close;
    return ordered.slice(Number(offset), Number(offset) + number);
  }

  /** The engine's option. Words that the user named are as strong as the closest. */
  preferenceFor(phrase: string, query: Query): Query['prefer'] {
    const { about, prefer, include = [], clause = [] } = this.#options;
    if (about === undefined) return prefer;
    // The search itself picks the lists, and gives the notes.
    const anyList = { min: undefined, startList: undefined, onNotice: undefined };
    const fitting = this.#finder.words(phrase, { ...query, ...WHOLE_LIST, ...anyList });
    const kept = new Set(
      [...include, ...clause].flatMap((text) => text.match(new RegExp(WORD, 'gu')) ?? []),
    );
    const close = this.#relatedAmong([...fitting, ...kept]);
    const strongest = close[0]?.strength ?? 1;
    const strengths = new Map(
      close
        .filter(({ word, strength }) => strength >= CLOSE_ENOUGH * strongest || !kept.has(word))
        .map(({ word, strength }) => [word, strength]),
    );
    for (const text of prefer ?? []) {
      const words = fitting.includes(text) ? [text] : text.trim().split(/\s+/);
      for (const word of words) strengths.set(word, strongest);
    }
    return strengths;
  }

  #relatedAmong(among: readonly string[]): RelatedWord[] {
    const onNote = this.#hasNoted ? undefined : note;
    this.#hasNoted = true;
    return related(this.#options.about?.join(', ') ?? '', { among, onNote });
  }
}
