import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import { Remainder } from '../puzzle/remainder.js';
import { mix } from '../support/random.js';

/** The more remainders are possible, the further a small sample can fall short. */
const SAMPLES = [
  { pastSpan: 2 ** 20, remainders: 6000 },
  { pastSpan: 2 ** 32, remainders: 60_000 },
];
const MIN_SAMPLES_PER_LENGTH = 32;
const HASH_RANGE = 2 ** 30;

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

/** As `estimateSteps`, with a sample to suit the puzzle. A small one is not worth it, and gets 0. */
export function roughSteps(context: Context, enough: number): number {
  const { span } = new Remainder(context.puzzle);
  let steps = 0;
  for (const { pastSpan, remainders } of SAMPLES) {
    if (span <= pastSpan || steps > enough) break;
    steps = Math.max(steps, estimateSteps(context, remainders, enough));
  }
  return steps;
}

/**
 * Roughly how many steps the whole graph would take to build, erring low. It goes down one length
 * of remainder at a time, and follows only so many remainders in all. It stops early on passing
 * `enough`.
 */
function estimateSteps(context: Context, remainders: number, enough: number): number {
  const { puzzle, moves, keys, watch } = context;
  const capacity = Math.max(MIN_SAMPLES_PER_LENGTH, remainders / puzzle.letterCount);
  const samples = Array.from({ length: puzzle.letterCount }, () => new Sample(capacity));
  const sums = Int32Array.from(puzzle.lengths, (_, word) => {
    let sum = 0;
    for (let at = puzzle.letterStart[word]; at < puzzle.letterStart[word + 1]; at++) {
      sum += mix(puzzle.letters[at] + 1);
    }
    return sum;
  });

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

  let steps = follow(new Remainder(puzzle), 0);
  let hasSkipped = false;
  while (samples.length > 0 && steps <= enough) {
    const sample = samples.pop() as Sample;
    const weight = sample.weight(hasSkipped);
    hasSkipped ||= sample.bar < HASH_RANGE;
    for (const { parent, word, sum } of sample.sightings.values()) {
      const remainder = parent.copy();
      remainder.take(word);
      steps += weight * follow(remainder, sum);
    }
  }
  return steps;
}
