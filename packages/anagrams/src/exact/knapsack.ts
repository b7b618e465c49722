import type { Context } from '../puzzle/context.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Remainder } from '../puzzle/remainder.js';

/** An addition takes about this share of the time of a step of the memoised search. */
const STEPS_PER_ADDITION = 1 / 16;
/** The inner loop goes over the keys of the commonest letters, at least this many if it can. */
const INNER_KEYS = 256;

/**
 * Counts the anagrams of every remainder that has no letter rarer than `firstLetter`, into a table
 * indexed by key. This is the knapsack recurrence: for each word, every remainder with room for it
 * adds its total to the remainder that has the word too. It wastes work on remainders that no
 * search would meet, but each costs so little that it wins wherever a tenth of them are met.
 *
 * Totals only grow, so one that ends below 2^53 is exact. Keys must be one limb, with no rules.
 */
export function fillTotals(context: Context, firstLetter: number, totals: Float64Array): void {
  const { puzzle, keys, watch } = context;
  const alphabet = puzzle.counts.length;
  totals[0] = 1;
  for (let word = puzzle.choices - 1; word >= puzzle.firstOf(firstLetter); word--) {
    // The commonest letters' words come first, so no total with a rarer letter is above 0 yet.
    const rarest = puzzle.rarestOf(word);
    const { counts } = Remainder.after(puzzle, [word]);
    let split = alphabet;
    for (let size = 1; split > rarest && size < INNER_KEYS; ) size *= counts[--split] + 1;
    const outer = keys.allWithin(counts, rarest, split);
    const inner = keys.allWithin(counts, split, alphabet);
    // Going up, a total that has just gained the word passes it on, so the word can repeat.
    if (!puzzle.rules.repeats) for (const list of [outer, inner]) list.reverse();
    for (let at = 0; at < outer.length; at++) {
      addRow(totals, outer[at], outer[at] + keys.ofWords[word], inner);
      watch.spend(Math.ceil(inner.length * STEPS_PER_ADDITION));
    }
  }
  withholdAboveInexact(puzzle, firstLetter, totals);
}

/**
 * Makes a total `Infinity` if some part of its remainder has an inexact one. The counter, which does
 * those again, takes it that every part of a known remainder is known.
 */
function withholdAboveInexact(puzzle: Puzzle, firstLetter: number, totals: Float64Array): void {
  const whole = new Remainder(puzzle);
  const end = whole.spanFrom(firstLetter);
  for (let key = 0; key < end; key++) {
    if (totals[key] < Number.MAX_SAFE_INTEGER) continue;
    for (let letter = puzzle.counts.length - 1, weight = 1; letter >= firstLetter; letter--) {
      const radix = puzzle.counts[letter] + 1;
      if (Math.floor(key / weight) % radix < radix - 1) totals[key + weight] = Infinity;
      weight *= radix;
    }
  }
}

function addRow(totals: Float64Array, from: number, to: number, offsets: Int32Array): void {
  const source = from | 0;
  const target = to | 0;
  for (let at = 0; at < offsets.length; at++) {
    totals[(target + offsets[at]) | 0] += totals[(source + offsets[at]) | 0];
  }
}

/** For each letter, the steps that `fillTotals` takes from there: `Infinity` where it cannot work or pay. */
export function knapsackSteps({ puzzle, keys, watch }: Context): Float64Array {
  const steps = new Float64Array(puzzle.counts.length + 1);
  if (keys.hasRules || keys.limbs > 1 || puzzle.isSparse) return steps.fill(Infinity, 0, -1);
  const whole = new Remainder(puzzle);
  for (let letter = puzzle.counts.length - 1; letter >= 0; letter--) {
    let additions = whole.spanFrom(letter);
    for (let word = puzzle.firstOf(letter); word < puzzle.firstOf(letter + 1); word++) {
      whole.take(word);
      additions += whole.spanFrom(letter);
      whole.putBack(word);
      watch.spend(1);
    }
    steps[letter] = steps[letter + 1] + additions * STEPS_PER_ADDITION;
  }
  return steps;
}
