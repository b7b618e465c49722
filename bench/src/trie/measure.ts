// Measures one structure in a process of its own, so that no other's garbage slows it.

import { readFileSync } from 'node:fs';
import { Bench } from 'tinybench';
import { fromDebian, retainedBytes } from '../processes.js';
import { type Contender, contenders, type Filled } from './contenders.js';

/** The best time for one operation, and how many words a pass found, which all must agree on. */
export interface Timing {
  nanoseconds: number;
  found: number;
}

export type Task =
  'build' | 'buildShuffled' | 'has' | 'hasShuffled' | 'hasAbsent' | 'prefix' | 'fuzzy1' | 'fuzzy2';

export interface Measurement {
  bytesPerWord: number;
  timings: Partial<Record<Task, Timing>>;
}

const LEAST_PASSES = 2;
const LEAST_MILLISECONDS = 400;
const PREFIX_QUERIES = 500;
const PREFIX_LENGTH = 3;
const FUZZY_QUERIES = 100;

const file = readFileSync(fromDebian('/usr/share/dict/american-english-huge', 'wamerican-huge'));

/** Strings of their own: a slice would keep the whole file alive, and be slower to read. */
function copies(words: string[]): string[] {
  return words.map((word) => Buffer.from(word).toString());
}

function readWords(): string[] {
  return copies(file.toString().trimEnd().split('\n'));
}

/** A fixed order that has nothing to do with the alphabet. */
function shuffled(words: string[]): string[] {
  const result = [...words];
  for (let last = result.length - 1, state = 1; last > 0; last--) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    const other = Math.floor((state / 2 ** 32) * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return copies(result);
}

function time(operations: number, pass: () => number): Timing {
  globalThis.gc?.();
  let found = 0;
  const bench = new Bench({
    time: LEAST_MILLISECONDS,
    iterations: LEAST_PASSES,
    warmup: false,
    throws: true,
  });
  const [task] = bench
    .add('pass', () => {
      found = pass();
    })
    .runSync();
  return { nanoseconds: ((task.result?.latency.min ?? Number.NaN) * 1e6) / operations, found };
}

function timeQueries(queries: string[], count: (query: string) => number): Timing {
  return time(queries.length, () => queries.reduce((sum, query) => sum + count(query), 0));
}

function measure(fill: (words: string[]) => Filled): Measurement {
  // A call of its own, so that no register of this one keeps the words alive.
  const fillFromFile = (): Filled => fill(readWords());
  const before = retainedBytes();
  const { has, withPrefix, fuzzy } = fillFromFile();
  const bytes = retainedBytes() - before;

  const words = readWords();
  const mixed = shuffled(words);
  const absent = copies(mixed.map((word) => `${word.slice(0, -1)}_`));
  const timings: Measurement['timings'] = {
    has: timeQueries(words, (word) => Number(has(word))),
    hasShuffled: timeQueries(mixed, (word) => Number(has(word))),
    hasAbsent: timeQueries(absent, (word) => Number(has(word))),
  };
  if (withPrefix) {
    const prefixes = mixed.slice(0, PREFIX_QUERIES).map((word) => word.slice(0, PREFIX_LENGTH));
    timings.prefix = timeQueries(prefixes, (prefix) => withPrefix(prefix).length);
  }
  if (fuzzy) {
    const targets = mixed.slice(0, FUZZY_QUERIES);
    timings.fuzzy1 = timeQueries(targets, (word) => fuzzy(word, 1).length);
    timings.fuzzy2 = timeQueries(targets, (word) => fuzzy(word, 2).length);
  }
  timings.build = time(words.length, () => Number(fill(words).has(words[0])));
  timings.buildShuffled = time(words.length, () => Number(fill(mixed).has(words[0])));
  return { bytesPerWord: bytes / words.length, timings };
}

console.log(JSON.stringify(measure(contenders[process.argv[2] as Contender])));
