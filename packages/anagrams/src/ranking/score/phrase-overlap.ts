import type { Word } from '../../lexicon/cascade.js';
import type { Clean } from '../../text/clean.js';
import { COST_OF_PIECE, COST_OF_SAME_WORD, SHORTEST_PIECE } from './weights.js';

/** Measures how much of an anagram only says the phrase again. */
export class PhraseOverlap {
  readonly #words: readonly string[];
  /** The phrase's words for each different way of reading "Melton-Houghton", by `inAnyOrder`. */
  readonly #readings: Map<string, readonly string[]>;

  constructor(phrase: string, clean: Clean) {
    const readings = [/\s+/, /[\s\-‐–—/,.;:_+&]+/].map((gap) =>
      phrase
        .split(gap)
        .map((word) => clean(word))
        .filter((word) => word !== ''),
    );
    this.#words = [...new Set(readings.flat())];
    this.#readings = new Map(readings.map((words) => [inAnyOrder(words), words]));
  }

  /** The cleaned words of each anagram that is the phrase itself. */
  get readings(): (readonly string[])[] {
    return [...this.#readings.values()];
  }

  /** Whether a word is one of the phrase's own. */
  has({ letters }: Pick<Word, 'letters'>): boolean {
    return this.#words.includes(letters);
  }

  /** Whether these are the phrase's own words, in any order. */
  isPhrase(words: readonly Word[]): boolean {
    if (!words.every((word) => this.has(word))) return false;
    return this.#readings.has(inAnyOrder(words.map(({ letters }) => letters)));
  }

  cost({ letters, length }: Pick<Word, 'letters' | 'length'>): number {
    if (this.#words.includes(letters)) return COST_OF_SAME_WORD * length;
    let cost = 0;
    for (const word of this.#words) {
      const shared = Math.min(word.length, letters.length);
      if (shared < SHORTEST_PIECE) continue;
      if (word.includes(letters) || letters.includes(word))
        cost = Math.max(cost, COST_OF_PIECE * shared);
    }
    return cost;
  }
}

function inAnyOrder(words: readonly string[]): string {
  return JSON.stringify([...words].sort());
}
