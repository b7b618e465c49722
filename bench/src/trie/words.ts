import { readFileSync } from 'node:fs';
import { fromDebian } from '../processes.js';

export const WORD_FILE: string = fromDebian(
  '/usr/share/dict/american-english-huge',
  'wamerican-huge',
);
const file = readFileSync(WORD_FILE);

/** Strings of their own: a slice would keep the whole file alive, and be slower to read. */
export function copies(words: string[]): string[] {
  return words.map((word) => Buffer.from(word).toString());
}

export function readWords(): string[] {
  return copies(file.toString().trimEnd().split('\n'));
}

/** A seeded source of integers below a bound. */
export function randomIntegers(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** A fixed order that has nothing to do with the alphabet. */
export function shuffled(words: string[]): string[] {
  const random = randomIntegers(1);
  const result = [...words];
  for (let last = result.length - 1; last > 0; last--) {
    const other = random(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return copies(result);
}
