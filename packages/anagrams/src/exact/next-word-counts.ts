import { OutOfRoom } from '../budget/memory.js';
import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Counter } from './counter.js';

/** A remainder that still has some of the rarest letter, and how many sets of words leave it. */
interface PartialRemainder {
  remainder: Remainder;
  ways: bigint;
}

interface NextWord {
  word: number;
  count: bigint;
}

/**
 * For each word from `lowest` on, in order: how many anagrams of a remainder go on with that word
 * and none below it. Throws `OutOfRoom` if it needs more than `mostPartials`.
 *
 * The counter's totals allow any word, so they are right only once the rarest letter is used up,
 * when every word that fits is above those taken. What is left to count is the ways to get there.
 */
export function nextWordCounts(
  counter: Counter,
  whole: Remainder,
  lowest: number,
  mostPartials: number,
): Iterable<NextWord> {
  return whole.counts[whole.rarest] <= 2
    ? byPairs(counter, whole, lowest)
    : byKnapsack(counter, whole, lowest, mostPartials);
}

/** With one or two of the letter, a word and at most one more use it up. This is the usual case. */
function* byPairs(counter: Counter, whole: Remainder, lowest: number): Iterable<NextWord> {
  const { rarest } = whole;
  for (const word of counter.moves.from(whole, lowest).slice()) {
    whole.take(word);
    const count =
      whole.counts[rarest] === 0
        ? counter.total(whole)
        : counter.totalFrom(whole, counter.puzzle.successor(word));
    whole.putBack(word);
    yield { word, count };
  }
}

/** A knapsack over the letter's words, from the last to the first. */
function byKnapsack(
  counter: Counter,
  whole: Remainder,
  lowest: number,
  mostPartials: number,
): NextWord[] {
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
  const groups = puzzle.rules.repeats ? [...byRarestLeft].reverse() : byRarestLeft;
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
        watch.spend(STEPS_PER_REMAINDER);
      }
    }
    watch.spend(partials);
    return count;
  };
  const lastFirst = Array.from(moves.from(whole, lowest)).reverse();
  return lastFirst.map((word) => ({ word, count: countFor(word) })).reverse();
}

/** The most partial remainders that `nextWordCounts` could need for any remainder of a puzzle. */
export function boundOnPartials({ puzzle, keys }: Context): number {
  const whole = new Remainder(puzzle);
  return puzzle.counts.reduce((most, count, letter) => {
    const words = puzzle.firstOf(letter + 1) - puzzle.firstOf(letter);
    // The same letters can be left by different numbers of words, with or without a new one.
    const remainders = whole.spanFrom(letter) * (keys.hasRules ? 2 * count : 1);
    return count <= 2 ? most : Math.max(most, Math.min(remainders, (words + 1) ** (count - 1)));
  }, 1);
}
