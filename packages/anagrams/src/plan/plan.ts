import { DEFAULT_MAX_MEMORY } from '../budget/memory.js';
import { LISTING_SPAN, type Small } from '../exact/small-solver.js';
import type { Context } from '../puzzle/context.js';
import { roughSteps } from './size-estimate.js';

/** A graph of this many steps is built in about a quarter of a second. */
export const QUICK_STEPS = 6_000_000;
/** A step can add an edge of 16 bytes to the graph, and estimates of steps err low. */
const GRAPH_BYTES_PER_STEP = 32;
/** Past this, a phrase counts as long. It is the largest graph that the default memory holds. */
const LONG_PHRASE_STEPS = DEFAULT_MAX_MEMORY / GRAPH_BYTES_PER_STEP;
/** Where the whole graph may fit, a listing solves whatever this many words leave. */
const LISTING_DEPTH = 3;

/** How to go about one puzzle: with the exact search, or with heuristics. */
export interface Plan {
  /** `best` and `strict` read the whole graph. Otherwise they use beams and samplers. */
  isGraphQuick: boolean;
  /** The whole graph is worth trying, for offsets and uniform samples. */
  mayGraphFit: boolean;
  /** A listing starts from an anagram that the heuristics find. Memory has no say in this. */
  isLong: boolean;
  /** The remainders that a listing hands to the graph. This changes its speed, not its order. */
  listingSolves: Small;
}

/**
 * Chooses between the exact search and the heuristics. It builds nothing and never looks at the
 * clock, so the same puzzle has the same plan on any machine.
 */
export function planFor(context: Context, maxMemory: number): Plan {
  // Below the default, filling the memory is quick, and a surer test than any estimate.
  const graphSteps = Math.max(LONG_PHRASE_STEPS, maxMemory / GRAPH_BYTES_PER_STEP);
  const steps = roughSteps(context, graphSteps);
  const mayGraphFit = steps <= graphSteps;
  return {
    isGraphQuick: steps <= QUICK_STEPS,
    mayGraphFit,
    isLong: steps > LONG_PHRASE_STEPS,
    // Without the bound on depth, many paths to the same dead ends would each be followed.
    listingSolves: { span: LISTING_SPAN, afterWords: mayGraphFit ? LISTING_DEPTH : Infinity },
  };
}
