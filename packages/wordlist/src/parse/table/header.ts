import { show } from '../../arguments.js';
import { errorOnLine } from '../error.js';
import { isKnownHeading, isOtherHeading, isSameHeading, isWordHeading } from '../headings.js';
import { isErrorValue, isMissing } from '../missing-counts.js';
import { type Note, noticeOnLine } from '../notice.js';
import { most } from '../text.js';
import { isNumeric, toColumns } from './columns.js';
import { isNumber } from './numbers.js';
import { filled, type Row } from './rows.js';

/** The most rows that may stand above a header. */
const LONGEST_PREAMBLE = 4;
const MOST_HEADINGS_SHOWN = 8;

/** The place of the first row that has this heading. */
export function findHeaderWith(heading: string, rows: Row[]): number {
  const top = rows.slice(0, LONGEST_PREAMBLE + 1);
  const place = top.findIndex(({ cells }) => cells.some((cell) => isSameHeading(cell, heading)));
  if (place >= 0 || rows.length === 0) return place;
  const row = top.find((one) => filled(one).length > 1) ?? top[0];
  const cells = filled(row).slice(0, MOST_HEADINGS_SHOWN).map(show).join(', ');
  throw errorOnLine(
    row.line,
    'noSuchColumn',
    `no column is headed ${show(heading)}; this row has ${cells}`,
  );
}

/** The place of the header among the first rows, or -1. */
export function findHeader(rows: Row[], note: Note): number {
  for (const [place, row] of rows.slice(0, LONGEST_PREAMBLE + 1).entries()) {
    const body = rows.slice(place + 1);
    if (isHeader(row, body)) return place;
    if (mayBeHeader(row, body)) {
      note(
        noticeOnLine(
          row.line,
          'skippedLines',
          `skipped ${show(filled(row).join(', '))} as a header`,
        ),
      );
      return place;
    }
    if (isRecord(row, body)) break;
  }
  return -1;
}

function isHeader(row: Row, body: Row[]): boolean {
  const headings = filled(row);
  if (!headings.some(isWordHeading) || headings.some(isNumber)) return false;
  const known = headings.filter(isKnownHeading);
  return (known.length > 1 && headings.every(isLabel)) || standsOverNumbers(row, body);
}

/** "word,origin" is most likely a header, but "word,a unit of language" is a definition. */
function mayBeHeader(row: Row, body: Row[]): boolean {
  const headings = filled(row);
  if (headings.length < 2 || headings.some(isNumber) || body.length === 0) return false;
  if (standsOverNumbers(row, body)) return !isSentence(row, body);
  const named = headings.find(isWordHeading);
  if (named === undefined || !headings.every(isLabel) || headings.some(isErrorValue)) return false;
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
