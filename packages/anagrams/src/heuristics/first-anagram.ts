import { FIRST_ANAGRAM_BYTES } from '../budget/memory.js';
import { branchesOf } from '../exact/depth-first.js';
import { GraphBuilder } from '../exact/graph-builder.js';
import { anagramsOf } from '../exact/graph-walk.js';
import { LISTING_SPAN, smallSolver } from '../exact/small-solver.js';
import { plainOrder } from '../exact/subtree.js';
import type { Context } from '../puzzle/context.js';
import { Random } from '../support/random.js';
import { FindOne } from './find-one.js';

/** How long the plain order gets to find its first anagram, before any other will do. */
const PLAIN_STEPS = 400_000;

/**
 * An anagram for the listing of a long phrase to start from, or `undefined` if there is none. The
 * first words of the plain order can leave letters that spell nothing, and it would take for ever
 * to find that out. The answer follows from the puzzle alone, since the order rests on it.
 */
export function firstAnagram(context: Context): number[] | undefined {
  const builder = new GraphBuilder(context).reset(FIRST_ANAGRAM_BYTES);
  const { puzzle, graph, watch } = builder;
  const plain = branchesOf(
    builder,
    smallSolver(builder, { span: LISTING_SPAN }),
    plainOrder(puzzle),
  );
  const first = watch.within(PLAIN_STEPS, () => anagramsOf(graph, plain).next());
  if (first !== undefined) return first.done ? undefined : first.value;
  return new FindOne(builder, new Random(0)).find(puzzle.included);
}
