import { countLineFeeds } from '../../lines.js';
import { errorOnLine } from '../error.js';
import { isWordHeading } from '../headings.js';
import { HASH_ERROR, isErrorValue } from '../missing-counts.js';
import { contentLines, isContent, most } from '../text.js';
import { isNumber, standsForNumber } from './numbers.js';

/** An error in a row's first cell, with more cells after it. */
const LEADING_ERROR = new RegExp(`^ *${HASH_ERROR}(?=[\\t ,;|].)`, 'gm');
const COMMENT_AT_END = new RegExp(`\\s(?!#\\d|${HASH_ERROR}(?:[\\s,;|]|$))#.*`);

export interface Row {
  /** Without their padding or quotes. At least one is not empty. */
  cells: string[];
  line: number;
}

export function filled(row: Row): string[] {
  return row.cells.filter((cell) => cell !== '');
}

/** The text without what would make a row look like a comment. */
export function withoutLeadingErrors(text: string): string {
  return text.includes('#') ? text.replace(LEADING_ERROR, '') : text;
}

/** A row without the comment at its end. "we're #1" and "cat #N/A" have none. */
export function withoutRowComment(row: string): string {
  return row.includes('#') ? row.replace(COMMENT_AT_END, '').trimEnd() : row;
}

function isRow(trimmed: string): boolean {
  return isContent(trimmed) || withoutLeadingErrors(trimmed) !== trimmed;
}

/** Rows as RFC 4180 has them, with any delimiter, and with blank and comment lines between. */
export function* delimitedRows(text: string, delimiter: string): Generator<Row, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = text.indexOf('\n', start);
    const source = text.slice(start, end);
    if (isRow(source.trim())) {
      const row = { cells: source.split(delimiter), line };
      if (source.includes('"')) {
        [row.cells, end] = splitQuoted(text, start, delimiter, line);
        line += countLineFeeds(text.slice(start, end));
      }
      row.cells = row.cells.map((cell) => cell.trim());
      if (row.cells.some((cell) => cell !== '')) yield row;
    }
    start = end + 1;
  }
}

/** The cells of the row at this offset, and the offset of the line feed that ends it. */
function splitQuoted(
  text: string,
  start: number,
  delimiter: string,
  line: number,
): [string[], number] {
  const cells: string[] = [];
  const endsCell = (offset: number): boolean => text[offset] === delimiter || text[offset] === '\n';
  for (let offset = start; ; offset++) {
    const open = skipSpaces(text, offset);
    const close = text[open] === '"' ? closingQuote(text, open) : open;
    const quoted = close > open && endsCell(skipSpaces(text, close + 1));
    const inner = quoted ? text.slice(open + 1, close) : '';
    // Most TSV has no quoting, so there a quote that does not pair up is only a quote.
    if (quoted && !(delimiter === '\t' && /\n.*\t/.test(inner))) {
      cells.push(inner.replaceAll('""', '"'));
      offset = skipSpaces(text, close + 1);
    } else if (close !== open && delimiter !== '\t' && !closesOnItsLine(text, open, close)) {
      throw errorOnLine(line, 'malformed', 'a quotation mark is never closed');
    } else {
      while (!endsCell(offset)) offset++;
      cells.push(text.slice(open, offset));
    }
    if (text[offset] === '\n') return [cells, offset];
  }
}

function closesOnItsLine(text: string, open: number, close: number): boolean {
  return close > open && close < text.indexOf('\n', open);
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

function skipSpaces(text: string, offset: number): number {
  let end = offset;
  while (text[end] === ' ') end++;
  return end;
}

/** How many numbers stand before and after the word or phrase on each line. */
interface SpacedNumbers {
  before: number;
  after: number;
}

export function findSpacedNumbers(lines: string[]): SpacedNumbers | undefined {
  const all = lines
    .map((line) => line.split(/\s+/))
    .filter((row) => !isSpacedHeader(row) && !lacksItsNumber(row));
  // Where the entry is a number too, nothing shows which side it is on.
  const worded = all.filter((row) => !row.every(isNumber));
  const rows = 4 * worded.length > all.length ? worded : all;
  const numeric = (place: number, others: number): boolean =>
    most(
      rows,
      (row) => row.length > others + 1 && isNumber((row.at(place) as string).replace(/\)$/, '')),
    );
  let after = 0;
  while (numeric(-1 - after, after)) after++;
  const before = numeric(0, after) ? 1 : 0;
  return before + after > 0 ? { before, after } : undefined;
}

function lacksItsNumber(fields: string[]): boolean {
  return fields.length > 1 && fields.some(isErrorValue) && !fields.some(isNumber);
}

function isSpacedHeader(fields: string[]): boolean {
  return fields.length > 1 && fields.some(isWordHeading) && !fields.some(isNumber);
}

/** Rows such as `ice cream 12`, or `12 ice cream` from `uniq -c`. Any other line is one cell. */
export function* spacedRows(
  text: string,
  { before, after }: SpacedNumbers,
): Generator<Row, undefined> {
  for (const { text: source, line } of contentLines(text, isRow)) {
    const fields = withoutRowComment(source).split(/\s+/);
    const end = fields.length - after;
    const leading = fields.slice(0, before).map((field) => field.replace(/[.)]$/, ''));
    const trailing = fields.slice(end);
    const fits = end > before && leading.every(standsForNumber) && trailing.every(standsForNumber);
    if (fits || (end === before + 1 && isSpacedHeader(fields))) {
      const word = fields
        .slice(before, end)
        .join(' ')
        .replace(/^"(.+)"$|(.)(?: ?[:=]| [-–])$|^[-–] /, '$1$2');
      yield { cells: [...leading, word, ...trailing], line };
    } else {
      yield { cells: [fields.join(' ')], line };
    }
  }
}
