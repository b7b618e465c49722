// Loads one word file in a fresh process, and prints a Measurement.
import { readFileSync } from 'node:fs';
import { readWordList } from '@x/wordlist/node';
import { retainedBytes } from '../processes.js';

export interface Measurement {
  loadMilliseconds: number;
  /** What loading added to the process's peak resident memory. */
  peakBytes: number;
  retainedBytes: number;
  /** Measured only if the number of lookups is given. */
  hasNanoseconds: number;
  size: number;
}

export type Contender = keyof typeof LOADERS;

const LOADERS = {
  WordList: (path: string) => readWordList(path),
  Set: (path: string) => new Set(readFileSync(path, 'utf8').trimEnd().split('\n')),
};

const [contender, path, lookups] = process.argv.slice(2);
const retainedBefore = retainedBytes();
const residentBefore = process.memoryUsage.rss();
const loadStart = performance.now();
const words = LOADERS[contender as Contender](path);
const loadMilliseconds = performance.now() - loadStart;
const peakBytes = process.resourceUsage().maxRSS * 1024 - residentBefore;
// Asking for the size makes a WordList build its index, so that the index is counted too.
const { size } = words;
const retained = retainedBytes() - retainedBefore;

const measurement: Measurement = {
  loadMilliseconds,
  peakBytes,
  retainedBytes: retained,
  hasNanoseconds: lookups ? timeLookups() : 0,
  size,
};
console.log(JSON.stringify(measurement));

function timeLookups(): number {
  const queries = readWordList(path).pick(Number(lookups), { seed: 1 });
  const start = performance.now();
  if (!queries.every((word) => words.has(word))) throw new Error('a word was not found');
  return ((performance.now() - start) * 1e6) / queries.length;
}
