import type { WordSource } from '@x/anagrams';
import { checkSettings } from './arguments.js';
import { fill } from './fill.js';
import { Lexicon } from './lexicon.js';
import { Ranker } from './ranking/ranker.js';
import { solve } from './solve.js';
import type { Answer, CrosswordOptions, FillOptions, Solution, SolveOptions } from './types.js';

/** Solves crossword clues and fills patterns, from lists of words and phrases. */
export class Crossword {
  readonly #lexicon: Lexicon;
  readonly #ranker: Ranker;

  /** `words` is one list or an array of them. The counts or scores of a `WordList` rank its entries. */
  constructor(words: WordSource, options: CrosswordOptions = {}) {
    checkSettings(options);
    this.#lexicon = new Lexicon(words, options);
    this.#ranker = new Ranker(this.#lexicon, options);
  }

  /** The answers that some of a clue's words are an anagram of, or that hide in it, likeliest first. */
  solve(clue: string, options: SolveOptions = {}): Solution[] {
    return solve(clue, options, this.#lexicon, this.#ranker);
  }

  /** The words and phrases that fit some squares, likeliest first. */
  fill(pattern: string, options: FillOptions = {}): Answer[] {
    return fill(pattern, options, this.#lexicon, this.#ranker);
  }
}
