import { errorOnLine } from '../error.js';
import {
  isCountHeading,
  isOtherHeading,
  isSameHeading,
  isWordHeading,
  wordHeadingRank,
} from '../headings.js';
import { COLUMN, say } from '../message.js';
import { isErrorValue, isMissing, isSpreadsheetError } from '../missing-counts.js';
import { most } from '../text.js';
import { isNumber } from './numbers.js';
import type { Row } from './rows.js';

/** A column of the rows at the top of a table. */
export interface Column {
  place: number;
  heading: string;
  /** Those that are not empty. */
  cells: string[];
  /** For the column of words: whether the caller, a heading or the cells chose it. */
  choice?: 'given' | 'headed' | 'guessed';
}

/** With this many columns of words and nothing else, no one column is the list. */
const GRID_COLUMNS = 3;
const DICE = /^[1-6]{3,}$/;
/** So many numbers that dice could all have thrown are no accident. */
const CONVINCING_ROLLS = 10;

export function toColumns(rows: Row[], header: Row | undefined): Column[] {
  const width = Math.max(header?.cells.length ?? 0, ...rows.map((row) => row.cells.length));
  return Array.from({ length: width }, (_, place) => ({
    place,
    heading: header?.cells[place] ?? '',
    // A row of one cell is a title or a word alone, and says nothing about the first column.
    cells: rows.flatMap(({ cells }) =>
      cells[place] && (cells.length > 1 || width === 1) ? [cells[place]] : [],
    ),
  }));
}

/** The column with this number, or this heading. Letter case counts only to tell two apart. */
export function pickColumn(columns: Column[], wanted: string | number, line: number): Column {
  const column =
    typeof wanted === 'number'
      ? columns[wanted - 1]
      : (columns.find(({ heading }) => heading === wanted) ??
        columns.find(({ heading }) => isSameHeading(heading, wanted)));
  if (column) return { ...column, choice: 'given' };
  throw errorOnLine(
    line,
    'noSuchColumn',
    `there is no column ${wanted}; the last is ${columns.length}`,
  );
}

/** The column that the header names, or else the first that looks like a list of words. */
export function findWordColumn(columns: Column[], wordsFirst: boolean, line: number): Column {
  const named = columns
    .filter(({ heading }) => isWordHeading(heading))
    .sort((a, b) => wordHeadingRank(a.heading) - wordHeadingRank(b.heading));
  if (named.length > 0) return { ...named[0], choice: 'headed' };

  const textual = columns.filter(
    (column) =>
      !isOtherHeading(column.heading) &&
      !isNumeric(column) &&
      most(
        column.cells,
        (cell) => !isNumber(cell) && /\p{L}/u.test(cell) && !isSpreadsheetError(cell),
      ),
  );
  if (textual.length === 0)
    throw errorOnLine(
      line,
      'unclearColumn',
      say`no column of this table holds words; ${COLUMN} takes one as it is`,
    );
  const wordLike = textual.filter(isWordLike);
  if (
    wordLike.length >= GRID_COLUMNS &&
    columns.every((one) => one.cells.length === 0 || wordLike.includes(one))
  ) {
    throw errorOnLine(
      line,
      'unclearColumn',
      say`${wordLike.length} columns hold words; put one word on each line, or choose one with ${COLUMN}`,
    );
  }
  const isConventional = wordsFirst && !most(textual[0].cells, / .* |\d/) && isVaried(textual[0]);
  const chosen = isConventional ? textual[0] : (wordLike[0] ?? textual[0]);
  return { ...chosen, choice: 'guessed' };
}

/** The column that the header calls a count, or else the first numbers that could be counts. */
export function findCountColumn(columns: Column[], words: Column): Column | undefined {
  const others = columns.filter((column) => column.place !== words.place);
  const numeric = others.filter(isNumeric);
  const named = numeric.find(({ heading }) => isCountHeading(heading));
  if (named) return named;
  const unnamed = numeric.filter(({ heading }) => !isOtherHeading(heading));
  return (
    unnamed.find((column) => column.place > words.place) ??
    unnamed.find((column) => !isRowNumbers(column) && !isDiceRolls(column)) ??
    others.find(({ heading, cells }) => isCountHeading(heading) && most(cells, isErrorValue))
  );
}

export function isNumeric({ cells }: Column): boolean {
  return most(
    cells.filter((cell) => !isMissing(cell)),
    isNumber,
  );
}

function isRowNumbers({ cells }: Column): boolean {
  const first = Number(cells[0]);
  return first <= 1 && cells.every((cell, place) => Number(cell) === first + place);
}

/** The keys of a Diceware list: 11111, 11112 and so on, with no digit above 6. */
function isDiceRolls({ cells }: Column): boolean {
  const dice = cells[0].length;
  if (!cells.every((cell) => DICE.test(cell) && cell.length === dice)) return false;
  if (new Set(cells).size < cells.length) return false;
  const countsUp = cells.length > 1 && Number(cells[1]) === Number(cells[0]) + 1;
  return countsUp || cells.length >= CONVINCING_ROLLS;
}

function isWordLike(column: Column): boolean {
  return most(column.cells, /^[^\s\d]+$/) && isVaried(column);
}

/** A column of labels, such as parts of speech, repeats itself. */
function isVaried({ cells }: Column): boolean {
  return 2 * new Set(cells).size > cells.length;
}
