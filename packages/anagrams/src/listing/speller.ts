import type { Watch } from '../budget/watch.js';
import type { Word } from '../lexicon/cascade.js';
import type { Context } from '../puzzle/context.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { compareText } from '../text/letters.js';

/** Turns the word numbers of a puzzle into text. */
export class Speller {
  readonly spellings: readonly string[];
  /** Whether words are shown just as the search gives them. */
  readonly keepsOrder: boolean;
  readonly #puzzle: Puzzle;
  /** Each word's place in sorted order, if words are to be sorted. Clauses come first, whole. */
  readonly #ranks: Int32Array | undefined;

  constructor({ puzzle, watch }: Context, sorted: boolean) {
    this.spellings = puzzle.words.map(watch.counting((word) => word.spellings[0]));
    this.keepsOrder = !sorted && puzzle.fillers === 0 && puzzle.rules.slots === undefined;
    this.#puzzle = puzzle;
    this.#ranks = sorted ? ranksOf(puzzle.words, watch) : undefined;
  }

  /** The words that are shown, in their order. It may reorder the array that it is given. */
  arrange(anagram: number[]): number[] {
    const words = this.#puzzle.wordsToShow(anagram);
    const ranks = this.#ranks;
    if (ranks === undefined) return words;
    // For so few items, insertion beats the built-in sort several times over.
    for (let end = 1; end < words.length; end++) {
      const word = words[end];
      let at = end;
      for (; at > 0 && ranks[words[at - 1]] > ranks[word]; at--) words[at] = words[at - 1];
      words[at] = word;
    }
    return words;
  }

  spell(words: number[]): string[] {
    return this.arrange(words).map((word) => this.spellings[word]);
  }
}

function ranksOf(words: readonly Word[], watch: Watch): Int32Array {
  const ranks = new Int32Array(words.length);
  const loose = [...words.keys()].filter((word) => !words[word].clause);
  loose.sort(watch.counting((a, b) => compareText(words[a].spellings[0], words[b].spellings[0])));
  const order = [...words.keys()].filter((word) => words[word].clause).concat(loose);
  order.forEach((index, rank) => {
    ranks[index] = rank;
  });
  return ranks;
}
