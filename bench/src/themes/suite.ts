import { cleanText, pseudonyms } from '@x/anagrams';
import { related } from '@x/thesaurus-en/related';
import { english } from '@x/wordlist-en';
import { personalNames } from '@x/wordlist-en/personal-names';
import { figure } from '../figure.js';
import { ADA, PANGRAM, SENTENCE } from '../phrases.js';
import { median, peakMegabytes, runIsolated, timeInTurns, wordkit } from '../processes.js';
import { readCommentedRows, readRows } from '../rows.js';
import type { Table } from '../table.js';
import { atLeast, atMost, under } from '../targets.js';
import { aptness } from './aptness.js';

const ROUNDS = 15;
const CLOSEST = 100;

const RUNS = [
  { name: '"astronomer"', phrase: 'astronomer', theme: 'sky telescope night' },
  { name: '"Albert Einstein"', phrase: 'Albert Einstein', theme: 'physics genius' },
  { name: '"William Shakespeare"', phrase: 'William Shakespeare', theme: 'theatre poetry' },
  { name: 'a 25-letter name', phrase: ADA, theme: 'garden flowers' },
  { name: 'the 35-letter pangram', phrase: PANGRAM, theme: 'animals hunting' },
  { name: 'a 100-letter sentence', phrase: SENTENCE, theme: 'love marriage' },
];

export function run(): Table[] {
  const { CLUES } = process.env;
  return [
    aptness(),
    ...(CLUES ? [definitions(CLUES)] : []),
    pseudonymCounts(),
    speed(),
    relatedSpeed(),
  ];
}

/** How often a crossword's answer is among the words that are closest to its definition. */
function definitions(path: string): Table {
  const [headings, ...rows] = readRows(path);
  const [answer, definition] = ['answer', 'definition'].map((name) => headings.indexOf(name));
  const isFound = rows
    .filter((row) => row[definition])
    .map((row) =>
      related(row[definition], { limit: CLOSEST }).some(
        ({ word }) => cleanText(word) === cleanText(row[answer]),
      ),
    );
  const rowOf = (name: string, found: boolean[]): string[] => {
    const count = found.filter(Boolean).length;
    return [name, String(found.length), `${count} (${Math.round((100 * count) / found.length)}%)`];
  };
  return {
    id: 'themes-definitions',
    columns: ['Definitions', 'How many', `Answer among the ${CLOSEST} closest`],
    rows: [
      rowOf('all', isFound),
      rowOf(
        'not used for tuning',
        isFound.filter((_, at) => at % 2 === 1),
      ),
    ],
  };
}

function pseudonymCounts(): Table {
  const results = readCommentedRows('full-names.txt').map(([name]) =>
    pseudonyms(name, personalNames()),
  );
  const pairs = results.map((found) => found.filter(({ initial }) => initial === undefined).length);
  const withThree = pairs.filter((count) => count >= 3).length;
  const withInitial = results.filter(([first]) => first?.initial).length;
  const withNone = results.filter(({ length }) => length === 0).length;
  const withFewer = results.length - withThree - withInitial - withNone;
  return {
    id: 'pseudonyms',
    columns: ['Full names', 'Three or more pairs', 'One or two', 'Only with an initial', 'None'],
    rows: [[results.length, withThree, withFewer, withInitial, withNone].map(String)],
    targets: [atLeast('names with three or more', withThree, (2 * results.length) / 3)],
  };
}

function speed(): Table {
  const measured = RUNS.map(({ name, phrase, theme }) => {
    const commands = [wordkit('anagram', phrase), wordkit('anagram', '--about', theme, phrase)];
    const [plain, themed] = timeInTurns(commands, ROUNDS);
    return { name, plain, themed, ratio: themed / plain, megabytes: peakMegabytes(commands[1]) };
  });
  return {
    id: 'themes-speed',
    columns: ['Best 20', 'Seconds', 'With `--about`', 'Ratio', 'Peak MB with it'],
    rows: measured.map(({ name, plain, themed, ratio, megabytes }) => [
      name,
      ...[plain, themed, ratio, megabytes].map(figure),
    ]),
    targets: measured.flatMap(({ name, ratio, megabytes }) => [
      atMost(`${name}, ratio`, ratio, 2),
      under(`${name}, MB`, megabytes, 400),
    ]),
  };
}

function relatedSpeed(): Table {
  const measured = [0, 5000, english().size].map((among) => {
    const times = runIsolated<number[]>(new URL('related-times.js', import.meta.url), [
      String(among),
    ]);
    const name = among > 0 ? `among ${among.toLocaleString('en-US')} words` : 'of all words';
    return { name, usual: median(times), slowest: Math.max(...times) };
  });
  return {
    id: 'themes-related',
    columns: ['`related`, once loaded', 'Median ms', 'Slowest ms'],
    rows: measured.map(({ name, usual, slowest }) => [name, figure(usual), figure(slowest)]),
    targets: measured.map(({ name, slowest }) => under(`${name}, slowest ms`, slowest, 50)),
  };
}
