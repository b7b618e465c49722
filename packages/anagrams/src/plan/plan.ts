// There are three ways to go about a puzzle:
//
//   the graph        holds every anagram, and can rank, jump and sample. It takes the most memory.
//   the counter      keeps only totals. It reaches longer phrases, but each jump takes milliseconds.
//   the heuristics   find single anagrams of any phrase, with no count and no even odds.
//
// A plan says which to use for each task, from an estimate of how large the exact search would be.
import { DEFAULT_MAX_MEMORY, type MemorySettings, mostPartials } from '../budget/memory.js';
import { boundOnPartials } from '../exact/next-word-counts.js';
import { LISTING_SPAN, type Small } from '../exact/small-solver.js';
import type { Context } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { fullKnapsackSteps } from './count-plan.js';
import { largerOf, type RoughSizes, roughSizes } from './size-estimate.js';

/** A graph of this many steps is built in about a quarter of a second. */
export const QUICK_STEPS = 6_000_000;
/** A step can add an edge of 16 bytes to the graph, and estimates of steps err low. */
const GRAPH_BYTES_PER_STEP = 32;
/** Past this, a phrase counts as long. It is the largest graph that the default memory holds. */
const LONG_PHRASE_STEPS = DEFAULT_MAX_MEMORY / GRAPH_BYTES_PER_STEP;
/** Where the whole graph may fit, a listing solves whatever this many words leave. */
const LISTING_DEPTH = 3;
/** A random order waits for a knapsack of a few seconds, as it would for the largest graph. */
const SAMPLING_KNAPSACK_STEPS = 2 ** 26;
/** With more partial remainders than this, a jump by totals is slower than building the graph. */
const QUICK_PARTIALS = 2 ** 15;

/** What can jump to any position: the whole graph, or the counter's totals. */
export type IndexKind = 'graph' | 'counter';

/** How to go about one puzzle. Each array has what to try in turn, until something fits in memory. */
export interface Plan {
  /** The estimates, unless the phrase is long and they may have stopped early. */
  sizes: RoughSizes | undefined;
  /** `best` and `strict` can read the whole graph. */
  isGraphQuick: boolean;
  /** A listing starts from an anagram that the heuristics find. Memory has no say in this. */
  isLong: boolean;
  /** The remainders that a listing hands to the graph. This changes its speed, not its order. */
  listingSolves: Small;
  /** To walk is to count the listing's branches for a while. */
  forOffset: (IndexKind | 'walk')[];
  /** Only the graph can keep to a `limit`. */
  forLimitedCount: IndexKind[];
  /** If nothing is left to try, a random order comes from the heuristics. */
  forFewSamples: IndexKind[];
  forManySamples: IndexKind[];
}

/** It never looks at the clock, so the same puzzle has the same plan on any machine. */
export function planFor(context: Context, { maxMemory, limit }: MemorySettings): Plan {
  const { puzzle } = context;
  // Below the default, filling the memory is quick, and a surer test than any estimate.
  const mostGraphSteps = Math.max(LONG_PHRASE_STEPS, maxMemory / GRAPH_BYTES_PER_STEP);
  const sizes = roughSizes(context, (size) => size.steps > mostGraphSteps);
  const { steps } = largerOf(sizes);

  // What can be done for this puzzle.
  const isLong = steps > LONG_PHRASE_STEPS;
  const mayGraphFit = steps <= mostGraphSteps;
  const isCountQuick = mayGraphFit || fullKnapsackSteps(context) <= SAMPLING_KNAPSACK_STEPS;
  const isJumpQuick = boundOnPartials(context) <= Math.min(QUICK_PARTIALS, mostPartials(maxMemory));

  // The counter is made sooner than the graph, so it comes first for a few jumps, unless its jumps
  // are slow, the graph is tiny, or there is a `limit`. For many jumps the graph is worth making.
  const isSmall = new Remainder(puzzle).span <= LISTING_SPAN;
  const prefersGraph = !isJumpQuick || isSmall || limit < puzzle.letterCount;
  const forManyJumps: IndexKind[] = mayGraphFit ? ['graph', 'counter'] : ['counter'];
  const forFewJumps = prefersGraph ? forManyJumps : [...forManyJumps].reverse();
  const canSample = (kind: IndexKind): boolean => kind === 'graph' || (isCountQuick && isJumpQuick);

  // Without the bound on depth, many paths to the same dead ends would each be followed.
  const afterWords = mayGraphFit ? LISTING_DEPTH : Infinity;
  return {
    sizes: isLong ? undefined : sizes,
    isGraphQuick: steps <= QUICK_STEPS,
    isLong,
    listingSolves: { span: LISTING_SPAN, afterWords, letters: limit },
    forOffset: isCountQuick ? [...forFewJumps, 'walk'] : ['walk', ...forFewJumps],
    forLimitedCount: forManyJumps,
    forFewSamples: forFewJumps.filter(canSample),
    forManySamples: forManyJumps.filter(canSample),
  };
}
