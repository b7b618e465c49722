import { JudyHS } from '@x/judy/hs';
import { branchesAround, promptLanding } from './frontier.js';
import { identify } from './puzzle.js';
import type { Random } from './random.js';
import { Scout } from './scout.js';
import type { Solver } from './solver.js';
import { anagramsOf } from './walk.js';

/** The share of `maxMemory` for remembering the anagrams drawn. */
const DRAWN_SHARE = 1 / 32;
const MISSES_BEFORE_LISTING = 30;
/** Looking for a draw's neighbours may take this share of the steps that the draw took. */
const NEIGHBOURS_SHARE = 1 / 4;

/**
 * Every anagram once, in an order that is varied but not uniform. It draws anagrams while new ones
 * come and can be remembered, and then lists all the others. A draw that takes several times
 * `usualSteps` makes up for it with that many of its neighbours.
 */
export function* variedAnagrams(
  solver: Solver,
  random: Random,
  usualSteps: number = Infinity,
): Generator<number[], void> {
  const { puzzle, watch, maxMemory } = solver;
  const scout = new Scout(solver, random);
  const drawn = new JudyHS();
  let misses = 0;
  let latest: number[] | undefined;
  do {
    const before = watch.steps;
    latest = scout.find(puzzle.included);
    if (latest === undefined) return;
    const steps = watch.steps - before;
    misses++;
    for (const words of withNeighbours(solver, latest, steps / usualSteps, steps)) {
      if (drawn.seen(identify(words))) continue;
      misses = 0;
      yield [...words];
    }
  } while (misses < MISSES_BEFORE_LISTING && drawn.memUsed() < maxMemory * DRAWN_SHARE);
  for (const words of listFrom(solver, latest)) if (!drawn.has(identify(words))) yield words;
}

function withNeighbours(solver: Solver, draw: number[], wanted: number, steps: number): number[][] {
  const found = [draw];
  if (wanted <= 1) return found;
  solver.watch.within(steps * NEIGHBOURS_SHARE, () => {
    for (const words of listFrom(solver, draw)) if (found.push(words) > wanted) break;
  });
  return found;
}

function listFrom(solver: Solver, anagram: readonly number[]): Iterable<number[]> {
  return anagramsOf(solver.graph, branchesAround(solver, promptLanding(solver, Infinity), anagram));
}
