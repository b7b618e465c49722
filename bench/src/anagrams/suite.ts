import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Anagrams } from '@x/anagrams';
import { readWordList } from '@x/wordlist/node';
import { figure } from '../figure.js';
import { ADA } from '../phrases.js';
import {
  BARE_NODE,
  fromDebian,
  peakMegabytes,
  root,
  scratch,
  timeCommands,
  timeInTurns,
  wordkit,
} from '../processes.js';
import type { Table } from '../table.js';
import { atLeast, atMost } from '../targets.js';
import { limitedCount, longCounts } from './long-counts.js';

const SHAKESPEARE = 'williamshakespeare';
const SHORT_ROUNDS = 41;
const LONG_ROUNDS = 9;

const list = scratch('benchmark-list.txt');
const ours = (...args: string[]): string[] => wordkit('anagram', '-d', list, ...args);
const peers = (phrase: string): string[][] => [
  [fromDebian('/usr/games/wordplay', 'wordplay'), phrase, '-siav', '-f', list],
  [fromDebian('/usr/games/an', 'an'), '-d', list, phrase],
];

export function run(): Table[] {
  const words = readWordList(join(root, 'packages/anagrams/test/fixtures/benchmark-list.txt.gz'));
  writeFileSync(list, words.toString());
  let bytes = 0;
  for (const chunk of new Anagrams(words).chunks(SHAKESPEARE)) bytes += chunk.length;
  checkSameLines('clinteastwood');
  return [...besidePeers(), besideLimit(bytes), longCounts(), limitedCount(), memo()];
}

/** A race means nothing unless all three give the same anagrams. */
function checkSameLines(phrase: string): void {
  const listings = [ours('--all', phrase), ...peers(phrase)].map(([command, ...args]) =>
    execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
      .toLowerCase()
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/).sort().join(' '))
      .sort()
      .join('\n'),
  );
  if (new Set(listings).size > 1) throw new Error(`the programs disagree on ${phrase}`);
}

function besidePeers(): Table[] {
  const [dormitory, clint] = ['dormitory', 'clinteastwood'].map((phrase) =>
    timeInTurns([ours('--all', phrase), ...peers(phrase)], SHORT_ROUNDS),
  );
  const [listing, counting] = timeInTurns(
    [ours('--all', SHAKESPEARE), ours('--count', ADA)],
    LONG_ROUNDS,
  );
  const [wordplay, an] = timeCommands(peers(SHAKESPEARE), 1);
  const [bare, apple] = timeInTurns(
    [BARE_NODE, wordkit('anagram', '--all', 'rotten apple')],
    SHORT_ROUNDS,
  );
  const megabytes = peakMegabytes(ours('--all', SHAKESPEARE));

  const lead = Math.min(wordplay, an) / listing;
  const clintLead = Math.min(clint[1], clint[2]) / clint[0];
  const times: Table = {
    id: 'anagram-times',
    columns: ['Every anagram of', 'Lines', 'Wordkit, s', 'wordplay, s', 'an, s'],
    rows: [
      ['dormitory', '113', ...dormitory.map(figure)],
      ['clint eastwood', '189,555', ...clint.map(figure)],
      ['william shakespeare', '31,468,071', ...[listing, wordplay, an].map(figure)],
    ],
    chart: {
      title: 'Listing the 31 million anagrams of "william shakespeare"',
      unit: 's',
      bars: [
        { label: 'Wordkit', value: listing, isOurs: true },
        { label: 'wordplay (C)', value: wordplay, isOurs: false },
        { label: 'an (C)', value: an, isOurs: false },
      ],
    },
  };
  const bareRatio = apple / bare;
  const others: Table = {
    id: 'anagram-costs',
    columns: ['', 'Seconds', 'Also'],
    rows: [
      ['`--all` Shakespeare', figure(listing), `a peak of ${figure(megabytes)} MB`],
      [
        '`--count` Ada',
        figure(counting),
        `${figure(wordplay / counting)} times as fast as wordplay lists Shakespeare`,
      ],
      [
        '`--all "rotten apple"`, bundled list',
        figure(apple),
        `${figure(bareRatio)} times \`node -e 0\``,
      ],
    ],
    targets: [
      atLeast('--all Shakespeare: times as fast as the faster peer', lead, 75),
      atMost('--all Shakespeare: peak MB', megabytes, 150),
      atLeast('--all Eastwood: times as fast as the faster peer', clintLead, 1),
      atLeast('--count Ada: times as fast as wordplay on Shakespeare', wordplay / counting, 150),
      atMost('--all "rotten apple": times node -e 0', bareRatio, 2.2),
    ],
  };
  return [times, others];
}

function besideLimit(bytes: number): Table {
  const ready = [
    process.execPath,
    fileURLToPath(new URL('ready-buffer.js', import.meta.url)),
    String(bytes),
  ];
  return {
    id: 'anagram-limit',
    columns: [`${figure(bytes / 1e6)} MB to`, 'Wordkit, s', 'Ready buffer, s', 'Ratio'],
    rows: (['null', 'pipe'] as const).map((output) => {
      const [listing, limit] = timeInTurns(
        [ours('--all', SHAKESPEARE), ready],
        LONG_ROUNDS,
        output,
      );
      return [
        output === 'null' ? '/dev/null' : 'a pipe',
        ...[listing, limit, listing / limit].map(figure),
      ];
    }),
  };
}

/** A count without the knapsack as it is, and with every key of the memo in the JudyL. */
function memo(): Table {
  const [node, entry, ...args] = ours('--count', '--blanks', '1', SHAKESPEARE);
  const commands = ['2**23', '0'].map((slots, index) => {
    const copy = scratch(`cli-${index}`);
    cpSync(dirname(entry), copy, { recursive: true });
    writeFileSync(join(copy, 'package.json'), '{}');
    // The bundle is minified, so MAX_DIRECT_SLOTS can be found only by its value.
    const parts = readFileSync(join(copy, 'main.js'), 'utf8').split('=2**23');
    if (parts.length !== 2) throw new Error('cannot find MAX_DIRECT_SLOTS in the CLI bundle');
    writeFileSync(join(copy, 'main.js'), parts.join(`=${slots}`));
    return [node, join(copy, 'main.js'), ...args];
  });
  const [mixed, judyOnly] = timeInTurns(commands, LONG_ROUNDS);
  return {
    id: 'anagram-memo',
    columns: ['', 'With the direct table, s', '`JudyL` alone, s', 'Ratio'],
    rows: [
      ['`--count --blanks 1` Shakespeare', ...[mixed, judyOnly, judyOnly / mixed].map(figure)],
    ],
    // Below this, the array would not be worth its code.
    targets: [atLeast('times as fast with the direct table', judyOnly / mixed, 1.2)],
  };
}
