import type { Watch } from '../budget/watch.js';
import type { Cascade, Word } from '../lexicon/cascade.js';
import type { Slots } from '../puzzle/slots.js';

export const COST_OF_REPEAT = 4;

/** An anagram's words in order, and how unnatural they are. */
export interface Arrangement {
  words: string[];
  cost: number;
}

/**
 * How natural the words of one search are, which it knows by their numbers. A token is one spelling
 * of a word. Each word's cheapest has the word's own number, and any others come after them all.
 */
export interface Language {
  readonly wordOfToken: Int32Array;
  /** What each token costs, not knowing its neighbours. */
  readonly costs: Float64Array;
  /** What it costs to be e times less likely. */
  readonly costOfNat: number;
  /** What a word costs on top, when a line has had it so many times already. */
  costOfRepeat(word: number, times: number): number;
  /** How costs change with the tokens before, if they do. */
  grammar(): Grammar | undefined;
  /** The best order and spellings of some words. With slots, they come in an order that fits. */
  arrange(words: readonly number[], slots: Slots | undefined): Arrangement;
  /** The same for words that the grammar, if there is one, has put in order already. */
  read(words: readonly number[], slots: Slots | undefined): Arrangement;
  /** An order that reads at least as well as theirs. */
  reorder(words: readonly number[]): readonly number[];
}

/** The costs of a token after `previous`, which came after `earlier`. */
export interface Grammar {
  /** The token before the first, and after the last. */
  readonly boundary: number;
  cost(token: number, previous: number, earlier: number): number;
  /** The same for these tokens, many at a time and far faster. It leaves out their `faults`. */
  costsFor(tokens: Int32Array): CostsAfter;
  faults(token: number, previous: number, earlier: number): number;
}

/** Gives costs by the tokens' places, right for at least these. They are valid until the next call. */
export type CostsAfter = (previous: number, earlier: number, places: Int32Array) => Float64Array;

/** What a language may know of a search. */
export interface Setting {
  cascade: Cascade;
  /** The phrase, cleaned. */
  letters: string;
  watch: Watch;
}

/** Makes the language for the words of one search. */
export type LanguageOf = (words: readonly Word[], setting: Setting) => Language;
