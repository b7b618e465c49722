import { LetterImbalance } from '../heuristics/letter-imbalance.js';
import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { mix } from '../support/random.js';
import { FinishCosts, LONGEST_FINISH } from './finish-costs.js';
import type { CostsAfter, Grammar, Language } from './language.js';
import { EMPTY_OPENING, type Opening, OpeningInHand } from './opening.js';
import { Shortlist } from './shortlist.js';
import { Vocabulary } from './vocabulary.js';

/** In a good line, words cost less than they do alone. */
const FINISH_WEIGHT = 0.75;
/** An anagram has rarer words than a text has, and so an evener mix of letters. */
const WEIGHT_OF_FREQUENCY = 0.7;
/** An opening that is this many nats behind the best of its length next to never catches up. */
const MARGIN = 10;
/** A word seldom lessens the imbalance by more nats than this beyond what it would at the start. */
const UNFORESEEN_BALANCE = 2;
/** Few finishes cost less than this many nats. */
const CHEAP_FINISH = 9;

/** How much of the search to keep. */
export interface Breadth {
  /** How many openings go on, of those that leave so many letters. */
  openings(lettersLeft: number): number;
  lines: number;
  /** How many tokens the best opening of a length tries. The nth best tries this over the root of n. */
  tokens: number;
}

/**
 * A beam search that writes anagrams from left to right, so that it chooses each word for how it
 * reads after the last two.
 *
 * Openings compete only with those that leave as many letters, by their cost and a guess at the
 * rest. For a few letters the guess is the cheapest finish, which also drops dead ends. For more it
 * is their imbalance.
 */
export class LeftToRight {
  readonly #context: Context;
  readonly #language: Language;
  readonly #grammar: Grammar | undefined;
  readonly #imbalance: LetterImbalance;
  readonly #vocabulary: Vocabulary;
  readonly #costsAfter: CostsAfter;
  readonly #finishes: FinishCosts;
  readonly #inHand: OpeningInHand;
  /** For the opening in hand, the priority to beat with each length of word. */
  readonly #bars: Float64Array;
  #costOfImbalance = 0;
  /** By place in the vocabulary. */
  #surcharges = new Float64Array(0);
  /** By the letters left, and then by the included words left. */
  #shortlists: Shortlist<Opening>[] = [];

  constructor(context: Context, language: Language, wordCosts: Float64Array) {
    const { puzzle } = context;
    this.#context = context;
    this.#language = language;
    this.#grammar = language.grammar();
    this.#imbalance = new LetterImbalance(puzzle, (word) =>
      Math.exp((-WEIGHT_OF_FREQUENCY * wordCosts[word]) / language.costOfNat),
    );
    this.#vocabulary = new Vocabulary(puzzle, language, this.#imbalance);
    const { tokens } = this.#vocabulary;
    const ownCosts = new Float64Array(tokens.length).map(
      (_, place) => language.costs[tokens[place]],
    );
    this.#costsAfter = this.#grammar?.costsFor(tokens) ?? (() => ownCosts);
    this.#finishes = new FinishCosts(context, wordCosts);
    this.#inHand = new OpeningInHand(puzzle, this.#grammar?.boundary ?? -1);
    this.#bars = new Float64Array(puzzle.longest + 1);
  }

  /** Anagrams with their words in order, best first. Each word costs its surcharge too. */
  lines(breadth: Breadth, surcharges: Float64Array, imbalanceWeight: number): number[][] {
    const { puzzle } = this.#context;
    const { words } = this.#vocabulary;
    this.#costOfImbalance = imbalanceWeight * this.#language.costOfNat;
    const ways = puzzle.included.length + 1;
    const margin = MARGIN * this.#language.costOfNat;
    this.#surcharges = new Float64Array(words.length).map((_, place) => surcharges[words[place]]);
    this.#shortlists = Array.from({ length: (puzzle.letterCount + 1) * ways }, (_, at) => {
      if (at === 0) return new Shortlist(Math.ceil(breadth.lines), Infinity);
      return new Shortlist(Math.ceil(breadth.openings(Math.floor(at / ways)) / ways), margin);
    });

    this.#extend(EMPTY_OPENING, breadth.tokens);
    while (this.#shortlists.length > 1) {
      (this.#shortlists.pop() as Shortlist<Opening>).best().forEach((opening, rank) => {
        this.#extend(opening, Math.ceil(breadth.tokens / Math.sqrt(rank + 1)));
      });
    }
    return this.#shortlists[0].best().flatMap((line) => {
      this.#inHand.take(line);
      return this.#inHand.remainder.isSolved ? [this.#inHand.words] : [];
    });
  }

  #extend(opening: Opening, wanted: number): void {
    const { puzzle, watch } = this.#context;
    this.#inHand.take(opening);
    const { words, remainder, position, unplaced } = this.#inHand;
    const hash = this.#finishes.hashOf(words);
    watch.spend(words.length + STEPS_PER_REMAINDER);
    if (remainder.wordsTaken < puzzle.selectors) {
      this.#offerFillers(hash);
      return;
    }
    for (const word of unplaced) this.#offerIncluded(word);
    if (remainder.letters === 0 || remainder.wordsTaken >= puzzle.rules.maxWords) return;
    this.#offerWords(this.#vocabulary.fitting(remainder, position, wanted), hash);
  }

  /** Nearly every word falls short of the bar, so this loop does no more than it takes to see that. */
  #offerWords(places: Int32Array, hash: number): void {
    const { puzzle, watch } = this.#context;
    const { costOfNat } = this.#language;
    const costOfImbalance = this.#costOfImbalance;
    const cheapFinish = FINISH_WEIGHT * CHEAP_FINISH * costOfNat;
    const { opening, remainder, previous, earlier, unplaced } = this.#inHand;
    const { cost: costBefore, imbalance: imbalanceBefore } = opening;
    const { letters } = remainder;
    const vocabulary = this.#vocabulary;
    const { letterStart, firstChanges } = vocabulary;
    const costs = this.#costsAfter(previous, earlier, places);
    const surcharges = this.#surcharges;
    const bars = this.#bars;
    for (let length = Math.min(letters, puzzle.longest); length > 0; length--) {
      bars[length] = this.#shortlistFor(letters - length, unplaced.length).bar;
    }
    watch.spend(places.length);
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      const length = letterStart[place + 1] - letterStart[place];
      const cost = costBefore + costs[place] + surcharges[place];
      const room = bars[length] - cost;
      let imbalance = 0;
      let guess = 0;
      if (letters - length > LONGEST_FINISH) {
        if (costOfImbalance * (imbalanceBefore + firstChanges[place] - UNFORESEEN_BALANCE) >= room)
          continue;
        imbalance = imbalanceBefore + this.#imbalance.change(remainder, place, vocabulary);
        guess = costOfImbalance * imbalance;
      } else if (letters > length) {
        if (cheapFinish >= room) continue;
        guess = FINISH_WEIGHT * this.#finishes.after(remainder, hash, vocabulary.words[place]);
      }
      if (guess >= room) continue;
      const token = vocabulary.tokens[place];
      this.#offer(token, cost + this.#objections(token), guess, imbalance);
    }
  }

  #offerFillers(hash: number): void {
    const { puzzle, moves, watch } = this.#context;
    const { opening, remainder } = this.#inHand;
    for (const filler of moves.from(remainder)) {
      const imbalance = opening.imbalance + this.#imbalance.change(remainder, filler);
      const guess =
        remainder.letters - puzzle.lengths[filler] > LONGEST_FINISH
          ? this.#costOfImbalance * imbalance
          : FINISH_WEIGHT * this.#finishes.after(remainder, hash, filler);
      this.#offer(filler, 0, guess, imbalance);
      watch.spend(puzzle.lengths[filler]);
    }
  }

  /** Every line has the word, so only what its neighbours add or save counts. */
  #offerIncluded(word: number): void {
    const { words, rules } = this.#context.puzzle;
    const { opening, position, previous, earlier } = this.#inHand;
    if (rules.slots && !rules.slots.of(words[word]).includes(position)) return;
    const alone = this.#language.costs[word];
    const here = this.#grammar?.cost(word, previous, earlier) ?? alone;
    this.#offer(
      word,
      opening.cost + here - alone,
      opening.priority - opening.cost,
      opening.imbalance,
    );
  }

  /** The costs that are too slow to look up for every token. */
  #objections(token: number): number {
    const { previous, earlier, timesUsed } = this.#inHand;
    const word = this.#language.wordOfToken[token];
    const faults = this.#grammar?.faults(token, previous, earlier) ?? 0;
    if (timesUsed[word] === 0) return faults;
    if (!this.#context.puzzle.rules.repeats) return Infinity;
    return faults + this.#language.costOfRepeat(word, timesUsed[word]);
  }

  #offer(token: number, costSoFar: number, guess: number, imbalance: number): void {
    const { choices, lengths } = this.#context.puzzle;
    const inHand = this.#inHand;
    const grammar = this.#grammar;
    const word = this.#language.wordOfToken[token];
    const letters = inHand.remainder.letters - (word < choices ? lengths[word] : 0);
    const unplaced = inHand.unplaced.length - (word < choices ? 0 : 1);
    const isWhole = letters + unplaced === 0;
    const ending = grammar && isWhole ? grammar.cost(grammar.boundary, token, inHand.previous) : 0;
    const cost = costSoFar + ending;
    const shortlist = this.#shortlistFor(letters, unplaced);
    if (cost + guess >= shortlist.bar) return;
    const lastToken = grammar && !isWhole ? mix(~token) : 0;
    // With one bit less, it is a small integer to V8 on any machine.
    const key = (inHand.hashWith(word) ^ lastToken) >> 1;
    shortlist.add({
      parent: inHand.opening,
      token,
      word,
      cost,
      imbalance,
      priority: cost + guess,
      key,
    });
  }

  #shortlistFor(letters: number, unplaced: number): Shortlist<Opening> {
    return this.#shortlists[letters * (this.#context.puzzle.included.length + 1) + unplaced];
  }
}
