import fs, { rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { mock } from 'node:test';
import { openSortedWordList } from '@x/wordlist/node';
import { figure } from '../figure.js';
import { BARE_NODE, fromDebian, runIsolated, scratch, timeInTurns } from '../processes.js';
import type { Table } from '../table.js';
import { atMost } from '../targets.js';
import { type Layout, wordAt, writeWordFile } from './inputs.js';
import type { Contender, Measurement } from './measure.js';

const START_UP_ROUNDS = 81;
const SMALL = 1_000_000;
const LARGE = 10 * SMALL;
/** "About ten times" for ten times the words. */
const GROWTH_TARGET = 13;
/** "A few dozen". */
const READS_TARGET = 36;
const SEARCHES = 1000;
const LOOKUPS = 100_000;

export function run(): Table[] {
  return [startUp(), besideSet(), growth(), searchInPlace()];
}

function startUp(): Table {
  const use = "const words = english(); words.has('cat'); words.pick();";
  const scripts = {
    'require.cjs': `const { english } = require('@x/wordlist-en'); ${use}`,
    'import.mjs': `import { english } from '@x/wordlist-en'; ${use}`,
    'empty.mjs': '',
  };
  const commands = Object.entries(scripts).map(([name, source]) => {
    writeFileSync(scratch(name), source);
    return [process.execPath, scratch(name)];
  });
  const [bare, required, imported, empty] = timeInTurns([BARE_NODE, ...commands], START_UP_ROUNDS);
  const row = (name: string, seconds: number): string[] => [
    name,
    figure(seconds * 1000),
    figure(seconds / bare),
  ];
  return {
    id: 'wordlist-start-up',
    columns: ['Whole process', 'ms', 'Times `node -e 0`'],
    rows: [
      row('`node -e 0`', bare),
      row('`require`, `has`, `pick`', required),
      row('an empty ES module', empty),
      row('`import`, `has`, `pick`', imported),
    ],
  };
}

function besideSet(): Table {
  const path = fromDebian('/usr/share/dict/american-english-huge', 'wamerican-huge');
  const contenders: Contender[] = ['WordList', 'Set'];
  return {
    id: 'wordlist-set',
    columns: ['`wamerican-huge`', 'Load, ms', 'Bytes a word', '`has`, ns'],
    rows: contenders.map((contender) => {
      const result = measure(contender, path, String(LOOKUPS));
      const figures = [
        result.loadMilliseconds,
        result.retainedBytes / result.size,
        result.hasNanoseconds,
      ];
      return [`\`${contender}\``, ...figures.map(figure)];
    }),
  };
}

function growth(): Table {
  const layouts: [layout: Layout, name: string, runs: number][] = [
    ['sorted', 'sorted', 5],
    ['shuffled', 'shuffled', 3],
    ['counts', 'shuffled CSV with counts', 1],
  ];
  const costs = layouts.flatMap(([layout, name, runs]) => {
    const [small, large] = [SMALL, LARGE].map((count) => {
      const path = writeWordFile(layout, count);
      const results = Array.from({ length: runs }, () => measure('WordList', path));
      rmSync(path);
      const result = results.sort((a, b) => a.loadMilliseconds - b.loadMilliseconds)[runs >> 1];
      if (result.size !== count) throw new Error(`read ${result.size} words of ${count}`);
      return result;
    });
    return [
      { name: `${name}: ms`, small: small.loadMilliseconds, large: large.loadMilliseconds },
      { name: `${name}: peak MB`, small: small.peakBytes / 1e6, large: large.peakBytes / 1e6 },
    ];
  });
  return {
    id: 'wordlist-growth',
    columns: ['`readWordList`', '1 million words', '10 million', 'Ratio'],
    rows: costs.map(({ name, small, large }) => [
      name,
      ...[small, large, large / small].map(figure),
    ]),
    targets: costs.map(({ name, small, large }) =>
      atMost(`${name}, ratio`, large / small, GROWTH_TARGET),
    ),
  };
}

function searchInPlace(): Table {
  const path = writeWordFile('sorted', LARGE);
  const list = openSortedWordList(path);
  const words = Array.from({ length: SEARCHES }, (_, step) =>
    wordAt((step * LARGE) / SEARCHES, LARGE),
  );
  const start = performance.now();
  if (!words.every((word) => list.has(word))) throw new Error('a word was not found');
  const milliseconds = (performance.now() - start) / SEARCHES;
  const reads = Math.max(...words.map((word) => countReads(() => list.has(word))));
  list.close();
  rmSync(path);
  return {
    id: 'wordlist-in-place',
    columns: ['10 million lines', 'ms', 'Most reads of 4 KiB'],
    rows: [['`openSortedWordList(path).has`', figure(milliseconds), String(reads)]],
    targets: [atMost('most reads', reads, READS_TARGET)],
  };
}

function countReads(action: () => void): number {
  const readSync = mock.method(fs, 'readSync');
  syncBuiltinESMExports();
  action();
  const count = readSync.mock.callCount();
  mock.reset();
  syncBuiltinESMExports();
  return count;
}

function measure(contender: Contender, ...args: string[]): Measurement {
  return runIsolated(new URL('measure.js', import.meta.url), [contender, ...args]);
}
