import type { Context } from '../puzzle/context.js';
import type { Arrangement, Language } from './language.js';
import type { PhraseOverlap } from './phrase-overlap.js';
import type { Candidate } from './varied-ranking.js';

/** Gives anagrams their one score, whichever search found them. The phrase itself gets none. */
export class Judge {
  readonly language: Language;
  /** What each word costs for echoing the phrase, and what it costs in all, without neighbours. */
  readonly surcharges: Float64Array;
  readonly wordCosts: Float64Array;
  readonly #context: Context;
  readonly #overlap: PhraseOverlap;

  constructor(context: Context, language: Language, overlap: PhraseOverlap) {
    const { words, fillers } = context.puzzle;
    this.language = language;
    this.surcharges = new Float64Array(words.length);
    this.wordCosts = new Float64Array(words.length);
    for (let word = fillers; word < words.length; word++) {
      this.surcharges[word] = overlap.cost(words[word]);
      this.wordCosts[word] = language.costs[word] + this.surcharges[word];
      context.watch.spend(1);
    }
    this.#context = context;
    this.#overlap = overlap;
  }

  /** For words in no order yet. */
  arranged(anagram: number[]): Candidate | undefined {
    const { puzzle, watch } = this.#context;
    const numbers = puzzle.wordsToShow(anagram);
    watch.spend(numbers.length ** 2);
    return this.#scored(numbers, this.language.arrange(numbers, puzzle.rules.slots));
  }

  /** For a line that was written in order. */
  written(line: readonly number[], mayReorder: boolean): Candidate | undefined {
    const { puzzle, watch } = this.#context;
    const words = line.filter((word) => word >= puzzle.fillers);
    const numbers = mayReorder && !puzzle.rules.slots ? this.language.reorder(words) : words;
    watch.spend(numbers.length);
    return this.#scored(numbers, this.language.read(numbers, puzzle.rules.slots));
  }

  #scored(numbers: readonly number[], { words, cost }: Arrangement): Candidate | undefined {
    const { puzzle } = this.#context;
    if (this.#overlap.isPhrase(numbers.map((word) => puzzle.words[word]))) return undefined;
    const timesUsed = new Map<number, number>();
    let total = cost;
    for (let at = 0; at < numbers.length; at++) {
      const word = numbers[at];
      const times = timesUsed.get(word) ?? 0;
      timesUsed.set(word, times + 1);
      total += this.surcharges[word] + (times > 0 ? this.language.costOfRepeat(word, times) : 0);
    }
    return { words, cost: total, numbers };
  }
}
