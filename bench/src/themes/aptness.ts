// Whether a theme makes the best anagrams more apt. A judge compares two lists, and is not told which had the theme.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { scratch, wordkit } from '../processes.js';
import { readCommentedRows } from '../rows.js';
import type { Table } from '../table.js';
import { atLeast } from '../targets.js';

const TOP = 5;

interface Comparison {
  /** The subject, the theme, and the lists A and B. */
  row: string[];
  themed: 'A' | 'B';
  hasResults: boolean;
}

export function aptness(): Table {
  const comparisons = readCommentedRows('themes.tsv').map(([subject, theme]) =>
    compare(subject, theme),
  );
  // A verdict holds only for the lists that it was given on.
  const verdicts = new Map(
    readCommentedRows('theme-verdicts.tsv').map((row) => [row.slice(0, 4).join('\t'), row[4]]),
  );
  const verdictOf = ({ row }: Comparison): string | undefined => verdicts.get(row.join('\t'));
  const count = (test: (each: Comparison) => boolean): number => comparisons.filter(test).length;

  const unjudged = comparisons.filter((each) => verdictOf(each) === undefined);
  if (unjudged.length > 0) {
    const sheet = scratch('theme-sheet.tsv');
    writeFileSync(sheet, unjudged.map(({ row }) => `${row.join('\t')}\n`).join(''));
    console.error(`${unjudged.length} pairs of lists have no verdict yet. They are in ${sheet}`);
  }
  const withResults = count(({ hasResults }) => hasResults);
  const won = count((each) => verdictOf(each) === each.themed);
  const tied = count((each) => verdictOf(each) === 'tie');
  const lost = comparisons.length - won - tied - unjudged.length;
  return {
    id: 'themes',
    columns: [
      'Subjects',
      'With results',
      'More apt with the theme',
      'A tie',
      'More apt without',
      'Not judged',
    ],
    rows: [[comparisons.length, withResults, won, tied, lost, unjudged.length].map(String)],
    targets: [
      atLeast('with results', withResults, 55),
      atLeast('more apt with the theme', won, 45),
    ],
  };
}

function compare(subject: string, theme: string): Comparison {
  const [plain, themed] = [[], ['--about', theme]].map((flags) => {
    const [node, ...args] = wordkit('anagram', '-n', String(TOP), ...flags, subject);
    const { status, stdout, stderr } = spawnSync(node, args, { encoding: 'utf8' });
    if (status !== 0 && status !== 1) throw new Error(stderr);
    return stdout.trim().split('\n').join(' | ');
  });
  const isFirst = createHash('sha256').update(subject).digest()[0] % 2 === 0;
  const row = [subject, theme, ...(isFirst ? [themed, plain] : [plain, themed])];
  return { row, themed: isFirst ? 'A' : 'B', hasResults: themed !== '' };
}
