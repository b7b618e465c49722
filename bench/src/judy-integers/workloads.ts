import { readFileSync, writeFileSync } from 'node:fs';
import { scramble, seeded, type Workload } from '../judy.js';
import { scratch } from '../processes.js';

const LOOKUPS = 1_000_000;
const CLUSTER = 100;

/** The key for each index. All are distinct, and they are inserted in the order of their indexes. */
export const patterns: Record<string, (index: number) => number> = {
  sequential: (index) => index,
  strided: (index) => index * 1000,
  clustered: (index) => {
    const cluster = Math.floor(index / CLUSTER);
    return scramble(cluster) * 1024 + (scramble(~cluster) % (1024 - CLUSTER)) + (index % CLUSTER);
  },
  'random 32-bit': scramble,
  'random 53-bit': (index) => scramble(index) * 2 ** 21 + (scramble(~index) >>> 11),
};

/** Writes the keys, and a million of them drawn at random, as 64-bit words. */
export function writeWorkload(pattern: string, size: number): Workload {
  const keyAt = patterns[pattern];
  const random = seeded(size);
  return {
    keys: writeWords('judy-keys.bin', size, keyAt),
    lookups: writeWords('judy-lookups.bin', LOOKUPS, () => keyAt(random() % size)),
  };
}

function writeWords(name: string, count: number, wordAt: (index: number) => number): string {
  const halves = new Uint32Array(count * 2);
  for (let index = 0; index < count; index++) {
    const word = wordAt(index);
    halves[index * 2] = word;
    halves[index * 2 + 1] = word / 2 ** 32;
  }
  writeFileSync(scratch(name), halves);
  return scratch(name);
}

export function readWords(path: string): Float64Array {
  const halves = new Uint32Array(new Uint8Array(readFileSync(path)).buffer);
  const words = new Float64Array(halves.length / 2);
  for (let index = 0; index < words.length; index++) {
    words[index] = halves[index * 2] + halves[index * 2 + 1] * 2 ** 32;
  }
  return words;
}
