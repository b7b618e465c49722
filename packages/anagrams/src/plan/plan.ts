import { DEFAULT_MAX_MEMORY, type MemorySettings, mostPartials } from '../budget/memory.js';
import { knapsackSteps } from '../exact/knapsack.js';
import { boundOnPartials } from '../exact/next-word-counts.js';
import { LISTING_SPAN, type Small } from '../exact/small-solver.js';
import type { Context } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { FIRST_KNAPSACK_LETTER } from './count-plan.js';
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

/** Up to here, an offset is always reached by a walk. A further one gets so many steps for it. */
export const NEAR_OFFSET = 1_000_000n;
export const FAR_WALK_STEPS = 4 * QUICK_STEPS;
/** To learn whether there are more anagrams than this, counting is quicker than a walk. */
export const MOST_TO_WALK_PAST = 1e9;
/** A sample costs the counter milliseconds, and the graph next to nothing once it is built. */
export const FEW_SAMPLES = 100n;

/** What can jump to any position: the whole graph, or the counter's totals. */
export type IndexKind = 'graph' | 'counter';

/** How to go about one puzzle: with the exact search, or with heuristics. */
export interface Plan {
  /** The estimates, unless the phrase is long and they may have stopped early. */
  sizes: RoughSizes | undefined;
  /** `best` and `strict` can read the whole graph. */
  isGraphQuick: boolean;
  /** A listing starts from an anagram that the heuristics find. Memory has no say in this. */
  isLong: boolean;
  /** The remainders that a listing hands to the graph. This changes its speed, not its order. */
  listingSolves: Small;
  /** What to try in turn for a far offset. To walk is to count the listing's branches for a while. */
  forOffset: (IndexKind | 'walk')[];
  /** What to try in turn for a count that has a `limit`. Only the graph can keep to that. */
  forLimitedCount: IndexKind[];
  /** What to try in turn for a random order. If nothing fits, it is left to the samplers. */
  forFewSamples: IndexKind[];
  forManySamples: IndexKind[];
}

/**
 * Chooses between the exact search and the heuristics. It keeps nothing and never looks at the
 * clock, so the same puzzle has the same plan on any machine.
 */
export function planFor(context: Context, { maxMemory, limit }: MemorySettings): Plan {
  const { puzzle } = context;
  // Below the default, filling the memory is quick, and a surer test than any estimate.
  const graphSteps = Math.max(LONG_PHRASE_STEPS, maxMemory / GRAPH_BYTES_PER_STEP);
  const sizes = roughSizes(context, (size) => size.steps > graphSteps);
  const { steps } = largerOf(sizes);
  const mayGraphFit = steps <= graphSteps;

  const partials = boundOnPartials(context);
  const isJumpQuick = partials <= Math.min(QUICK_PARTIALS, mostPartials(maxMemory));
  const isCountQuick =
    mayGraphFit || knapsackSteps(context)[FIRST_KNAPSACK_LETTER] <= SAMPLING_KNAPSACK_STEPS;
  const graph: IndexKind[] = mayGraphFit ? ['graph'] : [];
  const canCounterSample = isCountQuick && isJumpQuick;
  const isLimited = limit < puzzle.letterCount;
  const prefersGraph = isLimited || !isJumpQuick || new Remainder(puzzle).span <= LISTING_SPAN;
  const indexes: IndexKind[] = prefersGraph ? [...graph, 'counter'] : ['counter', ...graph];

  return {
    sizes: steps > LONG_PHRASE_STEPS ? undefined : sizes,
    isGraphQuick: steps <= QUICK_STEPS,
    isLong: steps > LONG_PHRASE_STEPS,
    // Without the bound on depth, many paths to the same dead ends would each be followed.
    listingSolves: {
      span: LISTING_SPAN,
      afterWords: mayGraphFit ? LISTING_DEPTH : Infinity,
      letters: limit,
    },
    forOffset: isCountQuick ? [...indexes, 'walk'] : ['walk', ...indexes],
    forLimitedCount: [...graph, 'counter'],
    forFewSamples: indexes.filter((kind) => kind === 'graph' || canCounterSample),
    forManySamples: canCounterSample ? [...graph, 'counter'] : graph,
  };
}
