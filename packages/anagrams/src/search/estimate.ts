import { Memo } from './memo.js';
import { Random } from './random.js';
import { Remainder } from './remainder.js';
import { type Solver, STEPS_PER_REMAINDER } from './solver.js';

const VISITS = 30_000;

/**
 * Roughly how many remainders a whole search would meet, erring low.
 *
 * Random walks down from the phrase seldom meet in a large search and often in a small one. For
 * each length of remainder, Chao's estimator turns the numbers seen once and twice into a lower
 * bound on the number never seen.
 */
export function estimateRemainders({ puzzle, moves, keys, watch }: Solver): number {
  const random = new Random(0);
  const visits = new Memo(keys, 0);
  const whole = new Remainder(puzzle);
  const seenOnce = new Float64Array(whole.letters + 1);
  const seenTwice = new Float64Array(whole.letters + 1);
  let seen = 0;
  let remainder = whole.copy();
  for (let visit = 0; visit < VISITS; visit++) {
    const next = moves.from(remainder);
    watch.spend(STEPS_PER_REMAINDER * 8);
    if (next.length === 0) {
      remainder = whole.copy();
      continue;
    }
    remainder.take(random.pick(next));
    visits.focus(remainder);
    const before = visits.get();
    visits.set(before + 1);
    if (before === 0) seen++;
    seenOnce[remainder.letters] += Number(before === 0) - Number(before === 1);
    seenTwice[remainder.letters] += Number(before === 1) - Number(before === 2);
  }
  return seenOnce.reduce(
    (sum, once, letters) => sum + (once * (once - 1)) / (2 * (seenTwice[letters] + 1)),
    seen,
  );
}
