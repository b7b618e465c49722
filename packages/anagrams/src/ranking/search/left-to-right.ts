import { type Context, STEPS_PER_REMAINDER } from '../../puzzle/context.js';
import type { Puzzle } from '../../puzzle/puzzle.js';
import { mix } from '../../support/random.js';
import type { Judge } from '../score/judge.js';
import type { Grammar } from '../score/scoring.js';
import type { Breadth } from './breadth.js';
import { LONGEST_FINISH } from './finish-costs.js';
import type { Guesses } from './guesses.js';
import type { NextTokens } from './next-tokens.js';
import { type Extension, emptyOpening, extended, hashWith, type Opening } from './opening.js';
import { Shortlist } from './shortlist.js';

/** An opening that is this many nats behind the best of its length seldom catches up. */
const MARGIN = 10;

/** What the searches of one puzzle share. Costs are in nats. */
export interface Tools {
  context: Context;
  judge: Judge;
  grammar: Grammar;
  guesses: Guesses;
  nextTokens: NextTokens;
  /** What each word costs on top of what the grammar says. */
  surcharges: Float64Array;
}

/**
 * One beam search. It writes anagrams from left to right, so that it chooses each word for how it
 * reads after the last two.
 *
 * There is a shortlist for each number of letters left. Going from the most letters to the fewest,
 * each opening on a shortlist is extended by the words that fit, and those extensions compete for
 * later shortlists by their cost and a guess at the rest. The last shortlist has whole lines.
 */
export class LeftToRight {
  readonly #tools: Tools;
  readonly #puzzle: Puzzle;
  readonly #breadth: Breadth;
  /** By the letters left, and then by the included words left. */
  readonly #shortlists: Shortlist<Extension>[][] = [];
  /** For the opening that is being extended: its uses of each word, and the bar for each length. */
  readonly #timesUsed: Int32Array;
  readonly #bars: Float64Array;
  readonly #promising: Int32Array;

  constructor(tools: Tools, breadth: Breadth) {
    const { puzzle } = tools.context;
    const length = puzzle.included.length + 1;
    for (let left = 0; left <= puzzle.letterCount; left++) {
      const shortlistOf = (_: unknown, unplaced: number): Shortlist<Extension> =>
        left + unplaced === 0
          ? new Shortlist(Math.ceil(breadth.width(0)), Infinity)
          : new Shortlist(Math.ceil(breadth.width(left) / length), MARGIN);
      this.#shortlists.push(Array.from({ length }, shortlistOf));
    }
    this.#tools = tools;
    this.#puzzle = puzzle;
    this.#breadth = breadth;
    this.#timesUsed = new Int32Array(puzzle.words.length);
    this.#bars = new Float64Array(puzzle.longest + 1);
    this.#promising = new Int32Array(tools.grammar.boundary);
  }

  /** Runs the search, and gives anagrams with their words in order, best first. */
  lines(): (readonly number[])[] {
    const { tokens } = this.#breadth;
    const [lines, ...unfinished] = this.#shortlists.flat();
    this.#extend(emptyOpening(this.#puzzle, this.#tools.grammar.boundary), tokens);
    for (const shortlist of unfinished.reverse()) {
      shortlist.takeBest().forEach((extension, rank) => {
        this.#extend(extended(extension), Math.ceil(tokens / Math.sqrt(rank + 1)));
      });
    }
    const whole = lines.takeBest().map(extended);
    return whole.filter(({ remainder }) => remainder.isSolved).map(({ words }) => words);
  }

  #extend(opening: Opening, tokensWanted: number): void {
    const { context, grammar, guesses, nextTokens } = this.#tools;
    const { remainder, words, previous, earlier } = opening;
    const { selectors, rules, lengths } = this.#puzzle;
    context.watch.spend(words.length + STEPS_PER_REMAINDER);
    // Fillers settle which letters the line has, so they come before any word.
    if (remainder.wordsTaken < selectors) {
      for (const filler of context.moves.from(remainder)) {
        this.#offer(opening, filler, grammar.boundary, 0, guesses.after(opening, filler));
        context.watch.spend(lengths[filler]);
      }
      return;
    }
    for (const word of opening.unplaced) this.#offerIncluded(opening, word);
    if (remainder.letters === 0 || remainder.wordsTaken >= rules.maxWords) return;
    const tokens = nextTokens.after(opening, tokensWanted);
    const costs = grammar.costsAfter(tokens, previous, earlier);
    context.watch.spend(tokens.length);
    this.#offerWords(opening, this.#sift(opening, tokens, costs), costs);
  }

  /** The tokens that may make a shortlist. Few do, so this does no more than it takes to see that. */
  #sift(
    { remainder, unplaced, cost, guess }: Opening,
    tokens: Int32Array,
    costs: Float64Array,
  ): Int32Array {
    const { grammar, guesses, surcharges } = this.#tools;
    const { lengths, longest } = this.#puzzle;
    const { letters } = remainder;
    const bars = this.#bars;
    const promising = this.#promising;
    for (let length = Math.min(letters, longest); length > 0; length--) {
      const left = letters - length;
      const rest = left === 0 ? 0 : guesses.atLeast(guess, left) + this.#breadth.caution;
      bars[length] = this.#shortlists[left][unplaced.length].bar - cost - rest;
    }
    const { imbalanceWeight, firstImbalances } = guesses;
    const { wordOf } = grammar;
    let count = 0;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const word = wordOf[token];
      const length = lengths[word];
      const awkwardness =
        letters - length > LONGEST_FINISH ? imbalanceWeight * firstImbalances[word] : 0;
      if (costs[token] + surcharges[word] + awkwardness < bars[length]) promising[count++] = token;
    }
    return promising.subarray(0, count);
  }

  #offerWords(opening: Opening, tokens: Int32Array, costs: Float64Array): void {
    const { grammar, guesses, judge, surcharges } = this.#tools;
    const { words } = opening;
    const timesUsed = this.#timesUsed;
    for (let at = 0; at < words.length; at++) timesUsed[words[at]]++;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const word = grammar.wordOf[token];
      const cost = costs[token] + surcharges[word] + judge.natsForRepeat(word, timesUsed[word]);
      this.#offer(opening, word, token, cost, guesses.after(opening, word));
    }
    for (let at = 0; at < words.length; at++) timesUsed[words[at]] = 0;
  }

  /** Every line has the word, so only what its neighbours add or save counts. */
  #offerIncluded(opening: Opening, word: number): void {
    const { grammar } = this.#tools;
    const { words, rules } = this.#puzzle;
    if (rules.slots && !rules.slots.of(words[word]).includes(opening.words.length)) return;
    const token = grammar.wordOf.lastIndexOf(word);
    const here = grammar.costAfter(token, opening.previous, opening.earlier);
    this.#offer(opening, word, token, here - grammar.costs[token], opening.guess);
  }

  #offer(parent: Opening, word: number, token: number, costOfWord: number, guess: number): void {
    const { grammar } = this.#tools;
    const isIncluded = word >= this.#puzzle.choices;
    const left = parent.remainder.letters - (isIncluded ? 0 : this.#puzzle.lengths[word]);
    const unplaced = parent.unplaced.length - (isIncluded ? 1 : 0);
    const isWhole = left + unplaced === 0;
    const ending = isWhole ? grammar.costAfter(grammar.boundary, token, parent.previous) : 0;
    const cost = parent.cost + costOfWord + ending;
    const shortlist = this.#shortlists[left][unplaced];
    if (cost + guess >= shortlist.bar) return;
    // Of the orders of some words, only the best with each last word is worth going on with.
    const last = grammar.hasOrder && !isWhole ? mix(~token) : 0;
    // With one bit less, the key is a small integer to V8 on any machine.
    const key = (hashWith(parent, word) ^ last) >> 1;
    shortlist.add({ parent, word, token, cost, priority: cost + guess, key });
  }
}
