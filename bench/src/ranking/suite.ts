import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { englishAnagrams } from '@x/anagrams/english';
import { BARE_NODE, peakMegabytes, root, timeInTurns, wordkit } from '../processes.js';
import { figure, type Table, verdict } from '../table.js';

const PANGRAM = 'the quick brown fox jumps over the lazy dog';
const SENTENCE =
  'It is a truth universally acknowledged that a single man in possession of a good fortune must be in want of a clever wife so';
/** The longest phrase among the classics. */
const CLASSIC_LENGTH = 20;
const TARGETS = [
  { top: 10, percent: 45 },
  { top: 100, percent: 80 },
];
const MAX_MEGABYTES = 1000;

export function run(): Table[] {
  return [quality(), speed()];
}

function readPairs(name: string): string[][] {
  const text = readFileSync(join(root, 'bench', 'data', name), 'utf8');
  return text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
}

function quality(): Table {
  const finder = englishAnagrams();
  const inAnyOrder = (words: string[]): string =>
    words
      .map((word) => word.replaceAll("'", ''))
      .sort()
      .join();
  const row = (name: string, pairs: string[][], hasTargets: boolean): string[] => {
    const results = pairs.map(([phrase, answer]) => {
      const best = finder.best(phrase, { maxResults: 100 }).map(({ words }) => words);
      const rank = best.findIndex((words) => inAnyOrder(words) === inAnyOrder(answer.split(' ')));
      return { rank: rank < 0 ? Infinity : rank + 1, isInOrder: best[rank]?.join(' ') === answer };
    });
    const shares = TARGETS.map(({ top, percent }) => {
      const found = results.filter(({ rank }) => rank <= top).length;
      const share = (100 * found) / pairs.length;
      const target = hasTargets ? `; target ${percent}%, ${verdict(share >= percent)}` : '';
      return `${found} (${Math.round(share)}%${target})`;
    });
    return [
      name,
      String(pairs.length),
      ...shares,
      String(results.filter(({ isInOrder }) => isInOrder).length),
    ];
  };

  const more = readPairs('more-anagrams.tsv');
  const isShort = ([phrase]: string[]): boolean =>
    phrase.replace(/[^a-z]/g, '').length <= CLASSIC_LENGTH;
  const short = more.filter(isShort);
  return {
    id: 'ranking-quality',
    columns: [
      'Known anagrams',
      'Phrases',
      'In the top 10',
      'In the top 100',
      'Of those, in the known order',
    ],
    rows: [
      row('the classics', readPairs('classic-anagrams.tsv'), false),
      row(`more, of up to ${CLASSIC_LENGTH} letters`, short, true),
      row(
        'the half of those not used for tuning',
        short.filter((_, index) => index % 2 === 1),
        false,
      ),
      row(
        'more, longer',
        more.filter((pair) => !isShort(pair)),
        false,
      ),
    ],
  };
}

function speed(): Table {
  const cases: [name: string, args: string[], target: number][] = [
    ['best 20, "Clint Eastwood"', ['Clint Eastwood'], 4],
    ['best 20, "William Shakespeare"', ['William Shakespeare'], 8],
    ['best 20, the 35-letter pangram', [PANGRAM], 60],
    ['best 20, a 100-letter sentence', [SENTENCE], 60],
    ['`--random -n 10`, the pangram', ['--random', '-n', '10', PANGRAM], 60],
    ['`--random -n 10`, the sentence', ['--random', '-n', '10', SENTENCE], 60],
  ];
  return {
    id: 'ranking-speed',
    columns: ['Bundled list', 'Seconds', 'Times `node -e 0`', 'Peak MB', 'Target', ''],
    rows: cases.map(([name, args, target]) => {
      const command = wordkit('anagram', ...args);
      const [bare, seconds] = timeInTurns([BARE_NODE, command], target < 60 ? 31 : 5);
      const megabytes = peakMegabytes(command);
      const isMet = seconds / bare <= target && megabytes <= MAX_MEGABYTES;
      return [
        name,
        ...[seconds, seconds / bare, megabytes].map(figure),
        `${target} times, 1 GB`,
        verdict(isMet),
      ];
    }),
  };
}
