// Measures one structure in a process of its own, so that no other's garbage slows it.

import { retainedBytes } from '../processes.js';
import { type Contender, contenders, type Filled } from './contenders.js';
import { type Timing, time, timeQueries } from './timing.js';
import { copies, readWords, shuffled } from './words.js';

export type Task =
  'build' | 'buildShuffled' | 'has' | 'hasShuffled' | 'hasAbsent' | 'prefix' | 'fuzzy1' | 'fuzzy2';

export interface Measurement {
  bytesPerWord: number;
  timings: Partial<Record<Task, Timing>>;
}

const PREFIX_QUERIES = 500;
const PREFIX_LENGTH = 3;
const FUZZY_QUERIES = 100;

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
