import { figure } from '../figure.js';
import { runIsolated } from '../processes.js';
import type { Table } from '../table.js';
import { atMost, over } from '../targets.js';
import type { Outcome, Trial } from './measure.js';

const SMALL_ARRAYS = 100_000;
const KEYS_TO_THIN = 1_000_000;

/** A trial that runs out of memory or loses a value throws, and fails the suite. */
function attempt(trial: Trial, count: number): Outcome {
  return runIsolated(new URL('./measure.js', import.meta.url), [trial, String(count)]);
}

function capacity(): Table {
  const trials: [Trial, number][] = [
    ['JudyL, consecutive keys', 100e6],
    ['JudyL, random keys', 30e6],
    // V8 allows one array about 134 million elements.
    ['JudyL, object values', 140e6],
    ['JudyHS, URLs', 30e6],
  ];
  const rows = trials.map(([trial, count]) => {
    const { seconds, bytes } = attempt(trial, count);
    return [trial, `${count / 1e6} million`, ...[seconds, bytes / 1e6, bytes / count].map(figure)];
  });
  return {
    id: 'judy-capacity',
    columns: ['Array', 'Keys held', 'Seconds', 'MB', 'Bytes a key'],
    rows,
  };
}

function nesting(): Table {
  // Each map's bound is to what a tree of its entries takes as the set's is.
  const mostBytes: [Trial, number][] = [
    ['nested Judy1', 160],
    ['nested JudyL', 171],
    ['nested JudyL, object values', 220],
    ['nested JudySL', 182],
    ['nested JudyHS', 227],
  ];
  const results = mostBytes.map(([trial, most]) => ({
    most,
    name: trial.replace('nested ', ''),
    each: attempt(trial, SMALL_ARRAYS).bytes / SMALL_ARRAYS,
  }));
  return {
    id: 'judy-nesting',
    columns: ['100,000 arrays of three entries', 'Bytes each'],
    rows: results.map(({ name, each }) => [name, figure(each)]),
    targets: results.map(({ name, each, most }) => atMost(`${name}: bytes each`, each, most)),
  };
}

function givingBack(): Table {
  const trials: Trial[] = [
    'thinned JudyL, consecutive keys',
    'thinned JudyL, random keys',
    'thinned JudyL, object values',
    'thinned JudySL',
    'thinned JudyHS',
  ];
  const results = trials.map((trial) => {
    const { bytes, bytesLeft = bytes } = attempt(trial, KEYS_TO_THIN);
    return {
      name: trial.replace('thinned ', ''),
      bytes,
      bytesLeft,
      percent: 100 * (1 - bytesLeft / bytes),
    };
  });
  return {
    id: 'judy-giving-back',
    columns: ['A million keys', 'MB', 'MB with 1% left', 'Given back'],
    rows: results.map(({ name, bytes, bytesLeft, percent }) => [
      name,
      figure(bytes / 1e6),
      figure(bytesLeft / 1e6),
      `${figure(percent)}%`,
    ]),
    targets: results.map(({ name, percent }) => over(`${name}: % given back`, percent, 50)),
  };
}

export function run(): Table[] {
  return [capacity(), nesting(), givingBack()];
}
