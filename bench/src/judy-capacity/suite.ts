import { runIsolated } from '../processes.js';
import { figure, type Table, verdict } from '../table.js';
import type { Outcome, Trial } from './measure.js';

const SMALL_ARRAYS = 100_000;
const MOST_BYTES_FOR_SMALL = 600;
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
  const trials: Trial[] = [
    'nested JudyL',
    'nested JudyL, object values',
    'nested JudySL',
    'nested JudyHS',
  ];
  const rows = trials.map((trial) => {
    const each = attempt(trial, SMALL_ARRAYS).bytes / SMALL_ARRAYS;
    const target = trial.includes('JudyL') ? verdict(each < MOST_BYTES_FOR_SMALL) : '';
    return [trial.replace('nested ', ''), figure(each), target];
  });
  return {
    id: 'judy-nesting',
    columns: [
      '100,000 arrays of three entries',
      'Bytes each',
      `JudyL under ${MOST_BYTES_FOR_SMALL}`,
    ],
    rows,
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
  const rows = trials.map((trial) => {
    const { bytes, bytesLeft = bytes } = attempt(trial, KEYS_TO_THIN);
    const share = `${figure(100 * (1 - bytesLeft / bytes))}%`;
    return [
      trial.replace('thinned ', ''),
      figure(bytes / 1e6),
      figure(bytesLeft / 1e6),
      share,
      verdict(bytesLeft < bytes / 2),
    ];
  });
  return {
    id: 'judy-giving-back',
    columns: ['A million keys', 'MB', 'MB with 1% left', 'Given back', 'Most of it'],
    rows,
  };
}

export function run(): Table[] {
  return [capacity(), nesting(), givingBack()];
}
