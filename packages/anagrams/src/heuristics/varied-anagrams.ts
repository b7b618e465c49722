import { LeanJudyHS } from '@x/judy/hs/lean';
import { SHARES } from '../budget/memory.js';
import { branchesOf } from '../exact/depth-first.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { anagramsOf } from '../exact/graph-walk.js';
import { LISTING_SPAN, smallSolver } from '../exact/small-solver.js';
import { outwardsFrom } from '../exact/subtree.js';
import { identify } from '../puzzle/puzzle.js';
import type { Random } from '../support/random.js';
import { FindOne } from './find-one.js';

const MISSES_BEFORE_LISTING = 30;
/** Looking for a draw's neighbours may take this share of the steps that the draw took. */
const NEIGHBOURS_SHARE = 1 / 4;

/**
 * Every anagram once, in an order that is varied but not uniform. It draws anagrams while new ones
 * come and can be remembered, and then lists all the others. A draw that takes several times
 * `usualSteps` makes up for it with that many of its neighbours.
 */
export function* variedAnagrams(
  builder: GraphBuilder,
  maxMemory: number,
  random: Random,
  usualSteps: number = Infinity,
): Generator<number[], void> {
  const { puzzle, watch } = builder;
  const findOne = new FindOne(builder, random);
  const drawn = new LeanJudyHS();
  let misses = 0;
  let latest: number[] | undefined;
  do {
    const before = watch.steps;
    latest = findOne.find(puzzle.included);
    if (latest === undefined) return;
    const steps = watch.steps - before;
    misses++;
    for (const words of withNeighbours(builder, latest, steps / usualSteps, steps)) {
      if (drawn.seen(identify(words))) continue;
      misses = 0;
      yield [...words];
    }
  } while (misses < MISSES_BEFORE_LISTING && drawn.memUsed() < maxMemory * SHARES.drawnAnagrams);
  for (const words of listFrom(builder, latest)) if (!drawn.has(identify(words))) yield words;
}

function withNeighbours(
  builder: GraphBuilder,
  draw: number[],
  wanted: number,
  steps: number,
): number[][] {
  const found = [draw];
  if (wanted <= 1) return found;
  builder.watch.within(steps * NEIGHBOURS_SHARE, () => {
    for (const words of listFrom(builder, draw)) if (found.push(words) > wanted) break;
  });
  return found;
}

function listFrom(builder: GraphBuilder, anagram: readonly number[]): Iterable<number[]> {
  const solveIfSmall = smallSolver(builder, { span: LISTING_SPAN });
  const order = outwardsFrom(builder.puzzle, anagram);
  return anagramsOf(builder.graph, branchesOf(builder, solveIfSmall, order));
}
