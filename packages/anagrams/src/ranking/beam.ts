import type { Branch } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { type SolveIfSmall, smallSolver } from '../exact/small-solver.js';
import { LetterImbalance } from '../heuristics/letter-imbalance.js';
import { Remainder } from '../puzzle/remainder.js';
import { mix } from '../support/random.js';

/** The beam hands a remainder to the graph once it is this small. */
const SMALL_SPAN = 2 ** 10;
/** How much a nat of imbalance counts, as a share of what a letter costs in a good word. */
const IMBALANCE_WEIGHT = 0.5;
/** What using a word again adds to its cost, as a share of that cost. */
const REPEAT_SURCHARGE = 1;
/** The words that set the standard for cost and for the mix of letters. */
const GOOD_WORDS = 1000;
/** The beam keeps to this many of the cheapest words, wherever enough of them fit. */
const USUAL_WORDS = 6000;
const ENOUGH_MOVES = 40;

/** The first words of an anagram. */
interface Opening {
  /** The cost of its words, and the weighted imbalance of what they leave. */
  priority: number;
  parent: Opening | undefined;
  word: number;
  /** The same for the same words in any order. */
  hash: number;
}

/** The best few openings that leave one number of letters. */
class Shortlist {
  /** No opening at or above this priority can make the list. */
  bar = Infinity;
  readonly #width: number;
  #openings: Opening[] = [];

  constructor(width: number) {
    this.#width = width;
  }

  add(opening: Opening): void {
    if (this.#openings.push(opening) >= 2 * this.#width) this.best();
  }

  best(): Opening[] {
    const distinct = new Map(this.#openings.map((opening) => [opening.hash, opening]));
    const sorted = [...distinct.values()].sort((a, b) => a.priority - b.priority);
    this.#openings = sorted.slice(0, this.#width);
    if (sorted.length >= this.#width) this.bar = sorted[this.#width - 1].priority;
    return this.#openings;
  }
}

/**
 * The top of a best-first search whose graph would be too large. For each number of letters left it
 * keeps only the most promising openings, until what they leave is small enough to solve exactly.
 */
export class Beam {
  readonly #builder: GraphBuilder;
  readonly #solveIfSmall: SolveIfSmall;
  readonly #imbalance: LetterImbalance;
  readonly #imbalanceWeight: number;
  readonly #isUsual: Int32Array;

  constructor(builder: GraphBuilder, costs: Float64Array) {
    const { lengths } = builder.puzzle;
    const perLetter = Float64Array.from(lengths, (length, word) => costs[word] / length);
    const standard = perLetter.slice().sort()[Math.min(GOOD_WORDS, lengths.length) >> 1] ?? 0;
    const sorted = costs.slice(0, lengths.length).sort();
    const [good, usual] = [GOOD_WORDS, USUAL_WORDS].map(
      (rank) => sorted[Math.min(rank, sorted.length) - 1],
    );
    this.#isUsual = lengths.map((_, word) => (costs[word] <= usual ? 1 : 0));
    this.#builder = builder;
    this.#solveIfSmall = smallSolver(builder, { span: SMALL_SPAN });
    this.#imbalance = new LetterImbalance(builder.puzzle, (word) =>
      costs[word] <= good ? 1 : 0.001,
    );
    this.#imbalanceWeight = IMBALANCE_WEIGHT * standard;
  }

  /** The branches that the best openings lead to. Each is valid until the next is asked for. */
  *branches(costs: Float64Array, width: number): Generator<Branch, void> {
    const { puzzle, graph } = this.#builder;
    const shortlists = Array.from({ length: puzzle.letterCount + 1 }, () => new Shortlist(width));
    shortlists[puzzle.letterCount].add({ priority: 0, parent: undefined, word: -1, hash: 0 });
    while (shortlists.length > 0) {
      for (const opening of (shortlists.pop() as Shortlist).best()) {
        const words = [...puzzle.included, ...wordsOf(opening)];
        const remainder = Remainder.after(puzzle, words);
        const position = this.#solveIfSmall(remainder);
        if (position === undefined)
          this.#extend(opening, new Set(words), remainder, costs, shortlists);
        else if (graph.solutions(position) > 0) yield { words, position };
      }
    }
  }

  #movesWorthTrying(remainder: Remainder): number[] {
    const all = this.#builder.moves.from(remainder);
    const usual: number[] = [];
    this.#builder.watch.spend(all.length + remainder.wordsTaken);
    for (let at = 0; at < all.length; at++) if (this.#isUsual[all[at]] === 1) usual.push(all[at]);
    return usual.length >= ENOUGH_MOVES ? usual : Array.from(all);
  }

  #extend(
    parent: Opening,
    used: Set<number>,
    remainder: Remainder,
    costs: Float64Array,
    shortlists: Shortlist[],
  ): void {
    const { puzzle } = this.#builder;
    for (const word of this.#movesWorthTrying(remainder)) {
      const shortlist = shortlists[remainder.letters - puzzle.lengths[word]];
      const imbalance = this.#imbalanceWeight * this.#imbalance.change(remainder, word);
      let priority = parent.priority + costs[word] + imbalance;
      if (priority >= shortlist.bar) continue;
      if (used.has(word))
        priority += puzzle.rules.repeats ? REPEAT_SURCHARGE * costs[word] : Infinity;
      if (priority >= shortlist.bar) continue;
      shortlist.add({ priority, parent, word, hash: (parent.hash + mix(word + 1)) | 0 });
    }
  }
}

function wordsOf(opening: Opening): number[] {
  const words: number[] = [];
  for (let step = opening; step.parent !== undefined; step = step.parent) words.push(step.word);
  return words;
}
