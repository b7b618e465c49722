import { show } from '../arguments.js';
import { errorOnLine, type Note } from './error.js';
import { isCountHeading, isOtherHeading, isWordHeading, wordHeadingRank } from './headings.js';
import { isMissing, isNumber } from './numbers.js';
import type { Row } from './rows.js';
import { most } from './text.js';

/** A column of the rows at the top of a table. */
export interface Column {
  place: number;
  heading: string;
  /** Those that are not empty. */
  cells: string[];
}

/** The most rows that may stand above a header. */
const LONGEST_PREAMBLE = 4;
/** With this many columns of words and nothing else, no one column is the list. */
const GRID_COLUMNS = 3;
const NAME_THE_COLUMN = 'add a header that calls one column "word"';

/** The place of the header among the first rows, or -1. */
export function findHeader(rows: Row[], note: Note): number {
  for (const [place, row] of rows.slice(0, LONGEST_PREAMBLE + 1).entries()) {
    const body = rows.slice(place + 1);
    if (isHeader(row, body)) return place;
    if (mayBeHeader(row, body)) {
      note(`line ${row.line}: skipped ${show(filled(row).join(', '))} as a header`);
      return place;
    }
    if (isRecord(row, body)) break;
  }
  return -1;
}

function isHeader(row: Row, body: Row[]): boolean {
  const headings = filled(row);
  if (!headings.some(isWordHeading) || headings.some(isNumber)) return false;
  const known = headings.filter(
    (one) => isWordHeading(one) || isCountHeading(one) || isOtherHeading(one),
  );
  return (known.length > 1 && headings.every(isLabel)) || standsOverNumbers(row, body);
}

/** "word,origin" is most likely a header, but "word,a unit of language" is a definition. */
function mayBeHeader(row: Row, body: Row[]): boolean {
  const headings = filled(row);
  if (headings.length < 2 || headings.some(isNumber) || body.length === 0) return false;
  if (standsOverNumbers(row, body)) return !isSentence(row, body);
  const named = headings.find(isWordHeading);
  if (named === undefined || !headings.every(isLabel)) return false;
  const below = body[0].cells[row.cells.indexOf(named)] ?? '';
  const leadsInOrder = below.startsWith(named[0]) && named < below;
  const recurs = row.cells.some(
    (cell, place) => cell !== '' && body.some(({ cells }) => cells[place] === cell),
  );
  return !leadsInOrder && !recurs;
}

/** Whether a row has a name where the rows below it have numbers. */
function standsOverNumbers(row: Row, body: Row[]): boolean {
  const isName = (cell: string): boolean => /^\p{L}\D*$/u.test(cell) && !isMissing(cell);
  return (
    filled(row).length > 1 &&
    toColumns(body, row).some((column) => isNumeric(column) && isName(column.heading))
  );
}

/** A title that happens to hold the delimiter, and has the real header below it. */
function isSentence(row: Row, body: Row[]): boolean {
  return (
    filled(row)[0].includes(' ') &&
    filled(body[0]).some(isWordHeading) &&
    !filled(body[0]).some(isNumber)
  );
}

/** Whether a row is like those below it, so that no header can follow. */
function isRecord(row: Row, body: Row[]): boolean {
  const cells = filled(row);
  return !cells[0].includes(' ') && most(body, (other) => filled(other).length === cells.length);
}

function isLabel(heading: string): boolean {
  return isOtherHeading(heading) || !/^(an?|the|to) | .* /.test(heading);
}

export function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

export function toColumns(rows: Row[], header: Row | undefined): Column[] {
  const width = Math.max(0, ...rows.map((row) => row.cells.length));
  return Array.from({ length: width }, (_, place) => ({
    place,
    heading: header?.cells[place] ?? '',
    // A row of one cell is a title or a word alone, and says nothing about the first column.
    cells: rows.flatMap(({ cells }) =>
      cells[place] && (cells.length > 1 || width === 1) ? [cells[place]] : [],
    ),
  }));
}

/** The column that the header names, or else the first that looks like a list of words. */
export function findWordColumn(
  columns: Column[],
  wordsFirst: boolean,
  line: number,
  note: Note,
): Column {
  const named = columns
    .filter(({ heading }) => isWordHeading(heading))
    .sort((a, b) => wordHeadingRank(a.heading) - wordHeadingRank(b.heading));
  if (named.length > 0) return named[0];

  const textual = columns.filter(
    ({ heading, cells }) =>
      !isOtherHeading(heading) && most(cells, (cell) => !isNumber(cell) && /\p{L}/u.test(cell)),
  );
  if (textual.length === 0) throw errorOnLine(line, 'no column of this table holds words');
  const wordLike = textual.filter(isWordLike);
  if (
    wordLike.length >= GRID_COLUMNS &&
    columns.every((one) => one.cells.length === 0 || wordLike.includes(one))
  ) {
    throw errorOnLine(
      line,
      `${wordLike.length} columns hold words; put one word on each line, or ${NAME_THE_COLUMN}`,
    );
  }
  const isConventional = wordsFirst && !most(textual[0].cells, / .* |\d/) && isVaried(textual[0]);
  const chosen = isConventional ? textual[0] : (wordLike[0] ?? textual[0]);
  if (textual.length > 1 && !(wordsFirst && chosen === textual[0])) {
    note(
      `line ${line}: took the words from column ${chosen.place + 1}; to choose another, ${NAME_THE_COLUMN}`,
    );
  }
  return chosen;
}

/** The column that the header calls a count, or else the first numbers that could be counts. */
export function findCountColumn(columns: Column[], words: Column): Column | undefined {
  const numeric = columns.filter((column) => column !== words && isNumeric(column));
  const named = numeric.find(({ heading }) => isCountHeading(heading));
  if (named) return named;
  const unnamed = numeric.filter(({ heading }) => !isOtherHeading(heading));
  return (
    unnamed.find((column) => column.place > words.place) ??
    unnamed.find((column) => !isRowNumbers(column))
  );
}

function isNumeric({ cells }: Column): boolean {
  return most(
    cells.filter((cell) => !isMissing(cell)),
    isNumber,
  );
}

function isRowNumbers({ cells }: Column): boolean {
  const first = Number(cells[0]);
  return first <= 1 && cells.every((cell, place) => Number(cell) === first + place);
}

function isWordLike(column: Column): boolean {
  return most(column.cells, /^[^\s\d]+$/) && isVaried(column);
}

/** A column of labels, such as parts of speech, repeats itself. */
function isVaried({ cells }: Column): boolean {
  return 2 * new Set(cells).size > cells.length;
}
