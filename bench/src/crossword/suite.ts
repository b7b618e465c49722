import type { Crossword } from '@x/crossword';
import { englishCrossword } from '@x/crossword/english';
import { figure } from '../figure.js';
import { BARE_NODE, median, peakMegabytes, timeInTurns, wordkit } from '../processes.js';
import type { Table } from '../table.js';
import { atMost, under } from '../targets.js';
import { accuracy } from './accuracy.js';
import { readClues } from './clues.js';

const CLUES_PER_PROCESS = 12;
const ROUNDS = 7;

export function run(): Table[] {
  const { CLUES } = process.env;
  if (!CLUES) {
    console.error('crossword: skipped, since CLUES does not give the path of a file of clues');
    return [];
  }
  const rows = readClues(CLUES);
  const solver = englishCrossword();
  const clues = rows.filter(({ kind }) => kind !== '').map(({ clue }) => clue);
  return [accuracy(rows, solver), speed(clues, solver)];
}

function speed(clues: readonly string[], solver: Crossword): Table {
  const milliseconds = clues.map((clue) => {
    const start = performance.now();
    solver.solve(clue);
    return performance.now() - start;
  });
  // A run that finds nothing exits with 1, which hyperfine takes for a failure.
  const commands = clues
    .filter((clue, at) => at % CLUES_PER_PROCESS === 0 && solver.solve(clue).length > 0)
    .map((clue) => wordkit('clue', clue));
  const ratios = commands.map((command) => {
    const [bare, seconds] = timeInTurns([BARE_NODE, command], ROUNDS);
    return seconds / bare;
  });
  const megabytes = commands.map(peakMegabytes);
  const measured: [string, number[]][] = [
    ['`solve` once loaded, ms', milliseconds],
    ['`wordkit clue`, times `node -e 0`', ratios],
    ['`wordkit clue`, peak MB', megabytes],
  ];
  return {
    id: 'crossword-speed',
    columns: ['', 'Clues', 'Median', '9 in 10 are within', 'Most'],
    rows: measured.map(([name, values]) => {
      const ninthDecile = values.toSorted((a, b) => a - b)[Math.ceil(0.9 * values.length) - 1];
      return [
        name,
        String(values.length),
        ...[median(values), ninthDecile, Math.max(...values)].map(figure),
      ];
    }),
    targets: [
      under('once loaded, median ms', median(milliseconds), 100),
      atMost('one command, median ratio', median(ratios), 12),
      atMost('one command, highest ratio', Math.max(...ratios), 12),
      under('one command, most MB', Math.max(...megabytes), 300),
    ],
  };
}
