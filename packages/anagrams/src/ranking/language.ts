import type { Watch } from '../budget/watch.js';
import type { Cascade, Word } from '../lexicon/cascade.js';

/** An anagram's words in order, and how unnatural they are. */
export interface Arrangement {
  words: string[];
  cost: number;
}

/** How natural words are. Costs are in nats, as minus the logarithm of a probability would be. */
export interface Language {
  /** What a word costs, not knowing its neighbours. */
  wordCost(word: Word): number;
  /** The best order and spellings of some words. */
  arrange(words: readonly Word[]): Arrangement;
}

/** Makes the language for the words of one search. */
export type LanguageOf = (words: readonly Word[], cascade: Cascade, watch: Watch) => Language;

/** Without counts, these are far enough apart that each decides before the next is looked at. */
const COST_OF_LATER_LIST = 10_000;
const COST_OF_WORD = 100;
/** With counts, they only break ties. */
const TIE_BREAK = 1e-7;

/** What a user's own lists say: their counts if any, then cascade position, then word length. */
export const languageOfLists: LanguageOf = (words, cascade, watch) => {
  const counts = new Map<Word, number | undefined>();
  words.forEach(watch.counting((word) => counts.set(word, cascade.frequency(word))));
  const known = [...counts.values()].filter((count): count is number => Boolean(count));
  const total = known.reduce((sum, count) => sum + count, 0);
  const unknown = known.reduce((least, count) => Math.min(least, count), Infinity) / 2;

  const wordCost = (word: Word): number => {
    const plain = word.list * COST_OF_LATER_LIST + COST_OF_WORD + 1 / word.length;
    if (known.length === 0) return plain;
    return Math.log(total / (counts.get(word) || unknown)) + plain * TIE_BREAK;
  };
  const arrange = (anagram: readonly Word[]): Arrangement => ({
    words: [...anagram].sort((a, b) => b.length - a.length).map((word) => word.spellings[0]),
    cost: anagram.reduce((sum, word) => sum + wordCost(word), 0),
  });
  return { wordCost, arrange };
};
