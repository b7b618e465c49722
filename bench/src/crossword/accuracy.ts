import { cleanText } from '@x/anagrams';
import { englishAnagrams } from '@x/anagrams/english';
import type { Crossword } from '@x/crossword';
import type { Table } from '../table.js';
import { atLeast } from '../targets.js';
import type { Row } from './clues.js';

interface Task {
  name: string;
  /** In per cent, for the answer being among so many. */
  target?: number;
  among?: number;
  takes(row: Row): boolean;
  answers(row: Row): string[];
}

const isPhrase = ({ lengths }: Row): boolean => lengths.length > 1;
const isLongWord = (row: Row): boolean => !isPhrase(row) && row.letters.length >= 7;
const sortedLetters = ({ letters }: Row): string => [...letters].sort().join('');

function tasksFor(solver: Crossword): Task[] {
  const solve = (clue: string): string[] => solver.solve(clue).map(({ answer }) => answer);
  const fromLetters = (row: Row): string[] => solve(`${sortedLetters(row)} (${row.lengths})`);
  const fromClue = ({ clue }: Row): string[] => solve(clue);
  const fromGrid = ({ letters, lengths, definition }: Row): string[] => {
    const pattern = [...letters].map((letter, at) => (at % 4 === 0 ? letter : '?')).join('');
    return solver.fill(pattern, { lengths, means: definition }).map(({ answer }) => answer);
  };
  const finder = englishAnagrams();
  const fromEngine = (row: Row): string[] =>
    finder
      .best(sortedLetters(row), { lengths: row.lengths, maxResults: 1 })
      .map(({ words }) => words.join(' '));
  const isDefined = ({ definition }: Row): boolean => definition !== '';
  const isOfKind = (kind: string) => (row: Row) => row.kind === kind;
  return [
    {
      name: 'A phrase, from its sorted letters and enumeration',
      target: 84,
      takes: isPhrase,
      answers: fromLetters,
    },
    { name: "The same with the engine's `best` alone", takes: isPhrase, answers: fromEngine },
    {
      name: 'A word of 7 letters or more, from its sorted letters',
      target: 90,
      takes: isLongWord,
      answers: fromLetters,
    },
    { name: "The same with the engine's `best` alone", takes: isLongWord, answers: fromEngine },
    { name: 'A whole anagram clue', target: 80, takes: isOfKind('anagram'), answers: fromClue },
    { name: 'A whole hidden-word clue', target: 68, takes: isOfKind('hidden'), answers: fromClue },
    {
      name: 'A definition and every fourth letter',
      target: 55,
      takes: isDefined,
      answers: fromGrid,
    },
    {
      name: 'The same, among the first 10',
      target: 78,
      among: 10,
      takes: isDefined,
      answers: fromGrid,
    },
  ];
}

/** An answer is right if it would fill the grid rightly. */
export function accuracy(rows: readonly Row[], solver: Crossword): Table {
  const measured = tasksFor(solver).map(({ name, target, among = 1, takes, answers }) => {
    const cases = rows.filter(takes);
    const isRight = (row: Row): boolean =>
      answers(row)
        .slice(0, among)
        .some((answer) => cleanText(answer) === row.letters);
    const right = new Set(cases.filter(isRight));
    const shareOf = (some: Row[]): number =>
      (100 * some.filter((row) => right.has(row)).length) / some.length;
    const [tuned, other] = [true, false].map((half) =>
      shareOf(cases.filter((row) => row.isForTuning === half)),
    );
    return { name, target, count: cases.length, tuned, other, all: shareOf(cases) };
  });
  return {
    id: 'crossword-accuracy',
    columns: ['The right answer comes first', 'Cases', 'Half for tuning', 'Other half', 'All'],
    rows: measured.map(({ name, count, tuned, other, all }) => [
      name,
      String(count),
      ...[tuned, other, all].map((share) => `${share.toFixed(1)}%`),
    ]),
    targets: measured.flatMap(({ name, target, other, all }) =>
      target === undefined
        ? []
        : [atLeast(`${name}, other half`, other, target), atLeast(`${name}, all`, all, target)],
    ),
  };
}
