import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { figure } from '../figure.js';
import { scramble, seeded } from '../judy.js';
import { urls, words } from '../judy-strings/workloads.js';
import { fromDebian, median, scratch, wordkit } from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost, type Target } from '../targets.js';

const LINES = 5_000_000;
const DISTINCT_LINES = 30_000_000;
const LINES_A_WRITE = 100_000;
const ROUNDS = 3;
const LEAST_LEAD_OVER_AWK = 2;
const MOST_TIMES_GNU_SORT = 1.5;

interface Outcome {
  seconds: number;
  megabytes: number;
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
  return { seconds, megabytes: (kibibytes * 1024) / 1e6, output };
}

/** Our median seconds and the peer's, then our peak megabytes and the peer's. */
function sideBySide(args: string[], peer: string[], file: string): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [ours, theirs] = [timed(wordkit(...args, file)), timed([...peer, file])];
    if (!ours.output.equals(theirs.output)) throw new Error(`${args[0]} and ${peer[0]} disagree`);
    return [ours.seconds, theirs.seconds, ours.megabytes, theirs.megabytes];
  });
  return rounds[0].map((_, place) => median(rounds.map((round) => round[place])));
}

function row(input: string, commands: string, figures: number[]): string[] {
  const half = figures.length / 2;
  const cells = [figures.slice(0, half), figures.slice(half)];
  return [input, commands, ...cells.map((cell) => cell.map(figure).join(' / '))];
}

function drawn(choices: string[]): string[] {
  const random = seeded(choices.length);
  return Array.from({ length: LINES }, () => choices[random() % choices.length]);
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
  const { seconds, megabytes, output } = timed(wordkit('dups', file));
  if (String(output) !== `1:${DISTINCT_LINES + 1}:${lineAt(0)}`) throw new Error('dups is wrong');
  return row('30 million distinct URLs', '`dups`', [seconds, megabytes]);
}

export function run(): Table[] {
  const file = scratch('judy-lines.txt');
  const rows: string[][] = [];
  const targets: Target[] = [];
  const inputs = {
    '5 million distinct URLs': () => urls(LINES),
    '5 million URLs, half of them repeats': () => drawn(urls(3_000_000)),
    '5 million words, nearly all repeats': () => drawn(words()),
  };
  try {
    writeFileSync(file, `${urls(1_000_000).join('\n')}\n`.repeat(2));
    const sorting = sideBySide(['sort'], ['sort'], file);
    rows.push(row('A million URLs, twice', '`sort` / GNU `sort`', sorting));
    targets.push(
      atMost(
        'A million URLs, twice: sort ÷ GNU sort',
        sorting[0] / sorting[1],
        MOST_TIMES_GNU_SORT,
      ),
    );
    for (const [input, lines] of Object.entries(inputs)) {
      writeFileSync(file, `${lines().join('\n')}\n`);
      const figures = sideBySide(['dups', '--unique'], ['awk', '!seen[$0]++'], file);
      rows.push(row(input, '`dups --unique` / `awk`', figures));
      targets.push(
        atLeast(`${input}: lead over awk`, figures[1] / figures[0], LEAST_LEAD_OVER_AWK),
      );
    }
    rows.push(manyDistinctLines(file));
  } finally {
    rmSync(file);
  }
  return [
    {
      id: 'judy-lines',
      columns: ['Input', '`wordkit` / peer', 'Seconds', 'Peak MB'],
      rows,
      targets,
    },
  ];
}
