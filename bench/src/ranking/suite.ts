import { cleanText, SearchLimitError } from '@x/anagrams';
import { englishAnagrams } from '@x/anagrams/english';
import { figure } from '../figure.js';
import { LONGEST_PHRASE, PANGRAM, SENTENCE } from '../phrases.js';
import { BARE_NODE, peakMegabytes, timeInTurns, wordkit } from '../processes.js';
import { readRows } from '../rows.js';
import type { Table } from '../table.js';
import { atLeast, atMost, type Target } from '../targets.js';
import { rankOf, within } from './rank.js';

const NAME = 'Elizabeth Alexandra Windsor';
/** Made up, of 16 to 24 letters, and not used for tuning. */
const ORDINARY_NAMES = [
  'Margaret Sullivan',
  'Jonathan Whitfield',
  'Catherine Blackwood',
  'Benjamin Rutherford',
  'Stephanie Marie Gordon',
  'Christopher Richardson',
  'Patricia Louise Henderson',
  'Nicholas Edward Pennington',
];
/** The longest phrase among the classics. */
const CLASSIC_LENGTH = 20;
const TARGETS = [
  { top: 10, percent: 47 },
  { top: 100, percent: 72 },
];
const MAX_MEGABYTES = 400;

type Case = [name: string, args: string[], target: number];

export function run(): Table[] {
  return [quality(), speed(), overrun()];
}

/** A phrase and its known anagram from each line of a file in `bench/data`, or at an absolute path. */
function quality(): Table {
  const finder = englishAnagrams();
  const targets: Target[] = [];
  const row = (name: string, pairs: string[][], hasTargets: boolean): string[] => {
    const results = pairs.map(([phrase, answer]) => {
      const best = finder.best(phrase, { maxResults: 100 });
      const rank = rankOf(answer.split(/[\s-]+/), best);
      return { rank, isInOrder: best[rank - 1]?.words.join(' ') === answer };
    });
    const ranks = results.map(({ rank }) => rank);
    const shares = TARGETS.map(({ top, percent: least }) => {
      const { percent, cell } = within(top, ranks);
      if (hasTargets) targets.push(atLeast(`${name}: % in the top ${top}`, percent, least));
      return cell;
    });
    return [
      name,
      String(pairs.length),
      ...shares,
      String(results.filter(({ isInOrder }) => isInOrder).length),
    ];
  };

  const ownFile = process.env.KNOWN_ANAGRAMS;
  const more = readRows('more-anagrams.tsv');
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
      row('the classics', readRows('classic-anagrams.tsv'), false),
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
      ...(ownFile ? [row('your own', readRows(ownFile), false)] : []),
    ],
    targets,
  };
}

function speed(): Table {
  const cases: Case[] = [
    ['best 20, "Clint Eastwood"', ['Clint Eastwood'], 4],
    ['best 20, "William Shakespeare"', ['William Shakespeare'], 8],
    ['best 20, a 25-letter name', [NAME], 12],
    ['the same with `--lengths 9,6,5,5`', ['--lengths', '9,6,5,5', NAME], 25],
    ...ORDINARY_NAMES.map((name): Case => {
      const letters = cleanText(name).length;
      return [`best 20, "${name}" (${letters})`, [name], letters <= 18 ? 8 : 12];
    }),
    ['best 20, a 27-letter greeting', ['Happy birthday to my dear sister'], 25],
    ['best 20, the 35-letter pangram', [PANGRAM], 25],
    ['best 20, a 100-letter sentence', [SENTENCE], 60],
    ['best 20, that sentence ten times', [SENTENCE.repeat(10)], 250],
    ['`--random -n 10`, the pangram', ['--random', '-n', '10', PANGRAM], 60],
    ['`--random -n 10`, the sentence', ['--random', '-n', '10', SENTENCE], 60],
  ];
  const results = cases.map(([name, args, target]) => {
    const command = wordkit('anagram', ...args);
    const [bare, seconds] = timeInTurns([BARE_NODE, command], target < 25 ? 21 : 5);
    return { name, target, seconds, ratio: seconds / bare, megabytes: peakMegabytes(command) };
  });
  return {
    id: 'ranking-speed',
    columns: ['Bundled list', 'Seconds', 'Times `node -e 0`', 'Peak MB'],
    rows: results.map(({ name, seconds, ratio, megabytes }) => [
      name,
      ...[seconds, ratio, megabytes].map(figure),
    ]),
    targets: results.flatMap(({ name, target, ratio, megabytes }) => [
      atMost(`${name}: times node -e 0`, ratio, target),
      atMost(`${name}: peak MB`, megabytes, MAX_MEGABYTES),
    ]),
  };
}

/** How late the largest search stops, for timeouts that fall in its different stages. */
function overrun(): Table {
  const rows = [100, 200, 400, 800, 1600].map((timeout) => {
    const finder = englishAnagrams();
    const start = performance.now();
    try {
      finder.best(LONGEST_PHRASE, { blanks: 2, spare: 2, timeout });
    } catch (error) {
      if (!(error instanceof SearchLimitError)) throw error;
    }
    return { timeout, late: Math.max(0, performance.now() - start - timeout) };
  });
  return {
    id: 'ranking-overrun',
    columns: ['`timeout`, ms', ...rows.map(({ timeout }) => String(timeout))],
    rows: [['stops this many ms late', ...rows.map(({ late }) => late.toFixed(0))]],
    targets: rows.map(({ timeout, late }) => atMost(`timeout ${timeout}: ms late`, late, 100)),
  };
}
