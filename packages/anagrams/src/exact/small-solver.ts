import { ifRoom, MAX_SMALL_GRAPH_BYTES } from '../budget/memory.js';
import type { Remainder } from '../puzzle/remainder.js';
import type { GraphBuilder } from './graph-builder.js';

/** A listing solves remainders of this span whole, each in a few hundredths of a second. */
export const LISTING_SPAN = 2 ** 18;

/** Gives the node of a remainder, or `undefined` to have it split into shorter ones. */
export type SolveIfSmall = (remainder: Remainder) => number | undefined;

/** Which remainders count as small. */
export interface Small {
  /** Those that could lead to at most this many others, */
  span: number;
  /** and those that are left after this many words, */
  afterWords?: number;
  /** unless they have more letters than this. */
  letters?: number;
}

/** Builds only small graphs, and forgets them when memory runs short. It never runs out. */
export function smallSolver(builder: GraphBuilder, small: Small): SolveIfSmall {
  const { span, afterWords = Infinity } = small;
  let mostLetters = small.letters ?? Infinity;
  return (remainder) => {
    if (remainder.letters > mostLetters) return undefined;
    if (remainder.wordsTaken < afterWords && remainder.span > span) return undefined;
    if (builder.graph.bytes > MAX_SMALL_GRAPH_BYTES) builder.reset();
    const node =
      ifRoom(() => builder.solve(remainder)) ?? ifRoom(() => builder.reset().solve(remainder));
    if (node === undefined) mostLetters = remainder.letters - 1;
    return node;
  };
}
