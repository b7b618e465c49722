import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { mix } from '../support/random.js';

/** How many remainders an estimate follows. They take about 0.1 and 0.5 seconds. */
const SMALL_SAMPLE = 6000;
export const LARGE_SAMPLE = 60_000;
/** The more remainders are possible, the further a small sample can fall short. */
const SPAN_FOR_SMALL_SAMPLE = 2 ** 20;
const SPAN_FOR_LARGE_SAMPLE = 2 ** 32;
const MIN_SAMPLES_PER_LENGTH = 32;
const HASH_RANGE = 2 ** 30;

/** How large the exact search of a puzzle would be. */
export interface Size {
  steps: number;
  /** How many remainders it would meet that have each letter as their rarest. */
  remainders: Float64Array;
}

export type RoughSizes = [small: Size, large?: Size];

/** An estimate stops early, and so falls short, as soon as this holds. */
type IsEnough = (size: Size) => boolean;

/** A remainder, as the word that it was first reached by. */
interface Sighting {
  parent: Remainder;
  word: number;
  /** Of its letters. It is a sum over the words taken, so every route gives the same. */
  sum: number;
  times: number;
}

/** A uniform sample of the distinct remainders of one length: those with the lowest hashes. */
class Sample {
  /** Every remainder seen whose hash is below this is in the sample. */
  bar = HASH_RANGE;
  readonly sightings = new Map<number, Sighting>();
  readonly #capacity: number;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  add(hash: number, parent: Remainder, word: number, sum: number): void {
    const known = this.sightings.get(hash);
    if (known) known.times++;
    else this.sightings.set(hash, { parent, word, sum, times: 1 });
    if (this.sightings.size <= this.#capacity) return;
    this.bar = Math.floor(this.bar * 0.75);
    for (const other of this.sightings.keys()) if (other >= this.bar) this.sightings.delete(other);
  }

  /** How many remainders each member stands for. `unseen` adds Chao's bound on those never seen. */
  weight(unseen: boolean): number {
    let once = 0;
    let twice = 0;
    for (const { times } of this.sightings.values()) {
      if (times === 1) once++;
      if (times === 2) twice++;
    }
    const missed = unseen ? (once * (once - 1)) / (2 * (twice + 1)) : 0;
    return (HASH_RANGE / this.bar) * (1 + missed / this.sightings.size);
  }
}

/**
 * The estimate from the small sample, and from the large one if the puzzle calls for it. A small
 * puzzle is not worth either, and gets 0.
 */
export function roughSizes(context: Context, isEnough: IsEnough): RoughSizes {
  const { span, counts } = new Remainder(context.puzzle);
  if (span <= SPAN_FOR_SMALL_SAMPLE)
    return [{ steps: 0, remainders: new Float64Array(counts.length) }];
  const small = estimateSize(context, SMALL_SAMPLE, isEnough);
  if (span <= SPAN_FOR_LARGE_SAMPLE || isEnough(small)) return [small];
  return [small, estimateSize(context, LARGE_SAMPLE, isEnough)];
}

/** Estimates err low, so the one with more steps is the better. */
export function largerOf([small, large]: RoughSizes): Size {
  return large && large.steps > small.steps ? large : small;
}

/**
 * Estimates the size, erring low. It goes down one length of remainder at a time, and follows only
 * `sampleSize` remainders in all.
 */
export function estimateSize(context: Context, sampleSize: number, isEnough: IsEnough): Size {
  const { puzzle, moves, keys, watch } = context;
  const capacity = Math.max(MIN_SAMPLES_PER_LENGTH, sampleSize / puzzle.letterCount);
  const samples = Array.from({ length: puzzle.letterCount }, () => new Sample(capacity));
  const sums = puzzle.letterHashes();
  watch.spend(puzzle.choices);

  const follow = (remainder: Remainder, sum: number): number => {
    const words = moves.from(remainder);
    for (const word of words) {
      const sample = samples[remainder.letters - puzzle.lengths[word]];
      const next = (sum + sums[word]) | 0;
      const hash =
        mix(keys.hasRules ? next ^ keys.rulesDigitAfter(remainder, word, 1) : next) >>> 2;
      if (hash < sample.bar) sample.add(hash, remainder, word, next);
    }
    watch.spend(words.length + STEPS_PER_REMAINDER);
    return words.length + STEPS_PER_REMAINDER;
  };

  const size = {
    steps: follow(new Remainder(puzzle), 0),
    remainders: new Float64Array(puzzle.counts.length),
  };
  let hasSkipped = false;
  while (samples.length > 0 && !isEnough(size)) {
    const sample = samples.pop() as Sample;
    const weight = sample.weight(hasSkipped);
    hasSkipped ||= sample.bar < HASH_RANGE;
    for (const { parent, word, sum } of sample.sightings.values()) {
      const remainder = parent.copy();
      remainder.take(word);
      size.steps += weight * follow(remainder, sum);
      if (remainder.letters > 0) size.remainders[remainder.rarest] += weight;
    }
  }
  return size;
}
