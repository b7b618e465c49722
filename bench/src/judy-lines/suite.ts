import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure } from '../figure.js';
import { scramble } from '../judy.js';
import { urls } from '../judy-strings/workloads.js';
import { fromDebian, root, scratch } from '../processes.js';
import type { Table } from '../table.js';

const DISTINCT_LINES = 30_000_000;
const LINES_A_WRITE = 100_000;

const wordkit = [process.execPath, join(root, 'apps', 'cli', 'dist', 'main.js')];

interface Outcome {
  cells: string[];
  output: Buffer;
}

/** Runs a command in the C locale under GNU time. */
function timed(command: string[]): Outcome {
  const report = scratch('time.txt');
  const time = fromDebian('/usr/bin/time', 'time');
  const output = execFileSync(time, ['--format=%e %M', `--output=${report}`, ...command], {
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
    maxBuffer: 2 ** 30,
  });
  const [seconds, kibibytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { cells: [figure(seconds), figure((kibibytes * 1024) / 1e6)], output };
}

function sideBySide(label: string, args: string[], peer: string[], file: string): string[][] {
  const [ours, theirs] = [timed([...wordkit, ...args, file]), timed([...peer, file])];
  if (!ours.output.equals(theirs.output)) throw new Error(`${args[0]} and ${peer[0]} disagree`);
  return [
    [label, `\`wordkit ${args.join(' ')}\``, ...ours.cells],
    [label, `\`${peer.join(' ')}\``, ...theirs.cells],
  ];
}

/** One repeat comes last, to show that the first line is still known by then. */
function manyDistinctLines(file: string): string[] {
  const lineAt = (index: number): string => `https://example.com/item/${scramble(index)}\n`;
  writeFileSync(file, '');
  for (let start = 0; start < DISTINCT_LINES; start += LINES_A_WRITE) {
    appendFileSync(
      file,
      Array.from({ length: LINES_A_WRITE }, (_, index) => lineAt(start + index)).join(''),
    );
  }
  appendFileSync(file, lineAt(0));
  const { cells, output } = timed([...wordkit, 'dups', file]);
  if (String(output) !== `1:${DISTINCT_LINES + 1}:${lineAt(0)}`) throw new Error('dups is wrong');
  return ['30 million distinct URLs', '`wordkit dups`', ...cells];
}

export function run(): Table[] {
  const file = scratch('judy-lines.txt');
  const text = `${urls(1_000_000).join('\n')}\n`;
  writeFileSync(file, text + text);
  const label = 'A million URLs, twice';
  try {
    const rows = [
      ...sideBySide(label, ['sort'], ['sort'], file),
      ...sideBySide(label, ['dups', '--unique'], ['awk', '!seen[$0]++'], file),
      manyDistinctLines(file),
    ];
    return [{ id: 'judy-lines', columns: ['Input', 'Command', 'Seconds', 'Peak MB'], rows }];
  } finally {
    rmSync(file);
  }
}
