import { OutOfRoom } from '../budget/memory.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Counter } from './counter.js';

/** A remainder that still has some of the rarest letter, and how many sets of words leave it. */
interface PartialRemainder {
  remainder: Remainder;
  ways: bigint;
}

/**
 * For each word from `lowest` on, in order: how many anagrams of a remainder go on with that word
 * and none below it. Throws `OutOfRoom` if it needs more than `mostPartials`.
 *
 * The counter's totals allow any word, so they are right only once the rarest letter is used up,
 * when every word that fits is above those taken. A knapsack over this letter's words, from the
 * last to the first, counts the ways to get there.
 */
export function nextWordCounts(
  counter: Counter,
  whole: Remainder,
  lowest: number,
  mostPartials: number,
): { word: number; count: bigint }[] {
  const { puzzle, moves, keys, watch } = counter;
  const { rarest } = whole;
  const byRarestLeft = Array.from(
    { length: whole.counts[rarest] + 1 },
    () => new Map<string, PartialRemainder>(),
  );
  let partials = 0;
  const add = (remainder: Remainder, ways: bigint): void => {
    const group = byRarestLeft[remainder.counts[rarest]];
    const key = `${keys.rulesDigit(remainder)} ${remainder.counts.join()}`;
    const known = group.get(key);
    if (known) known.ways += ways;
    else if (++partials > mostPartials) throw new OutOfRoom();
    else group.set(key, { remainder: remainder.copy(), ways });
  };
  add(whole, 1n);

  // Going down, what has just taken the word is met again, so the word can repeat.
  const groups = puzzle.rules.repeats ? byRarestLeft.toReversed() : byRarestLeft;
  const countFor = (word: number): bigint => {
    let count = 0n;
    for (const group of groups) {
      for (const { remainder, ways } of group.values()) {
        if (remainder.wordsTaken >= puzzle.rules.maxWords) continue;
        if (remainder.timesFitting(word) === 0) continue;
        remainder.take(word);
        if (remainder.counts[rarest] > 0) add(remainder, ways);
        else count += ways * counter.total(remainder);
        remainder.putBack(word);
      }
    }
    watch.spend(partials);
    return count;
  };
  const lastFirst = Array.from(moves.from(whole, lowest)).reverse();
  return lastFirst.map((word) => ({ word, count: countFor(word) })).reverse();
}

/** The most partial remainders that `nextWordCounts` could need for any remainder of a puzzle. */
export function boundOnPartials(puzzle: Puzzle): number {
  const whole = new Remainder(puzzle);
  return puzzle.counts.reduce((most, count, letter) => {
    const words = puzzle.firstOf(letter + 1) - puzzle.firstOf(letter);
    return Math.max(most, Math.min(whole.spanFrom(letter), (words + 1) ** (count - 1)));
  }, 1);
}
