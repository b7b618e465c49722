import { BYTES_PER, GROWTH_PEAK } from '../budget/memory.js';
import { counterTable } from '../exact/counter.js';
import { knapsackSteps } from '../exact/knapsack.js';
import type { Context } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import {
  estimateSize,
  LARGE_SAMPLE,
  largerOf,
  type RoughSizes,
  roughSizes,
  type Size,
} from './size-estimate.js';

/** A search meets few remainders that still have one of the two rarest letters. */
export const FIRST_KNAPSACK_LETTER = 2;
/** The knapsack may take this share of the steps that a search without it is thought to take. */
const KNAPSACK_SHARE = 1 / 2;
/** A count of so many steps takes a second or two, so trying it is the surest test. */
const STEPS_WORTH_TRYING = 2 ** 25;
/** The rest of the counter's memory is for its path through the search. */
const PLANNED_SHARE = 15 / 16;
/** The small sample has not been seen to fall short by more than this. */
const WORST_SHORTFALL = 64;
/** A count of more steps than this would run out only after minutes, so it needs room to spare. */
const SLOW_COUNT_STEPS = 2 ** 28;
const SLOW_COUNT_MARGIN = 2;

/**
 * The letter from which the counter should use the knapsack, or `undefined` if no choice would fit
 * in so many bytes. Running out could take many minutes, and this takes a second or two.
 */
export function planCount(
  context: Context,
  maxBytes: number,
  known?: RoughSizes,
): number | undefined {
  const { puzzle, keys } = context;
  const whole = new Remainder(puzzle);
  const alphabet = puzzle.counts.length;
  const knapsack = knapsackSteps(context);

  /** Whether there is room for the knapsack's table, and for the remainders above it. */
  const fits = (from: number, { remainders }: Size, shortfall: number): boolean => {
    let bytes = counterTable(context, from, maxBytes).slots * Float64Array.BYTES_PER_ELEMENT;
    for (let letter = 0; letter < from; letter++) {
      const possible = keys.hasRules
        ? Infinity
        : whole.spanFrom(letter) - whole.spanFrom(letter + 1);
      bytes +=
        Math.min(shortfall * remainders[letter], possible) * BYTES_PER.sparseTotal * GROWTH_PEAK;
    }
    return bytes <= maxBytes * PLANNED_SHARE;
  };

  /** The largest knapsack that pays and fits. */
  const choose = (size: Size, shortfall: number): number | undefined => {
    const allowedSteps = KNAPSACK_SHARE * Math.max(shortfall * size.steps, STEPS_WORTH_TRYING);
    for (let from = Math.min(FIRST_KNAPSACK_LETTER, alphabet); from <= alphabet; from++) {
      if (knapsack[from] <= allowedSteps && fits(from, size, shortfall)) return from;
    }
    return undefined;
  };

  const mostRemainders = maxBytes / Float64Array.BYTES_PER_ELEMENT;
  const isTooLarge = (size: Size): boolean =>
    size.steps > STEPS_WORTH_TRYING && sumOf(size.remainders) > mostRemainders;
  const sizes = known ?? roughSizes(context, isTooLarge);
  const rough = largerOf(sizes);
  const choice = choose(rough, 1);
  if (rough.steps <= STEPS_WORTH_TRYING) return choice ?? choose(rough, 0);
  if (choice === undefined || fits(choice, rough, WORST_SHORTFALL)) return choice;
  // The truth is about as far above the large sample's estimate as that is above the small one's.
  const [small, large = estimateSize(context, LARGE_SAMPLE, isTooLarge)] = sizes;
  const shortfall = Math.max(1, sumOf(large.remainders) / sumOf(small.remainders));
  return choose(large, large.steps > SLOW_COUNT_STEPS ? SLOW_COUNT_MARGIN * shortfall : shortfall);
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
