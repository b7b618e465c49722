import { show } from '../../arguments.js';
import type { Entries } from '../../arrange.js';
import { COLUMN, formatOption, KEEP_LINES, say } from '../message.js';
import { isErrorValue, isMissing } from '../missing-counts.js';
import { type Note, noticeOnLine } from '../notice.js';
import {
  type Column,
  findCountColumn,
  findWordColumn,
  pickColumn,
  toColumns,
} from '../table/columns.js';
import { withHeaderUncommented } from '../table/commented-header.js';
import { findHeader, findHeaderWith } from '../table/header.js';
import { findLayout, findLayoutAnyway, type Layout } from '../table/layout.js';
import { isNumber, standsForNumber } from '../table/numbers.js';
import { readRecords, wordOf } from '../table/records.js';
import { filled, type Row, withoutLeadingErrors } from '../table/rows.js';
import { type Line, noteHashtag, squeeze, TOP_LINES } from '../text.js';
import { countTitleLines, namesAList, noteHeading, noteTitle } from '../title.js';
import type { Format, Source } from './format.js';
import { plain } from './plain.js';

/** One row with this many words is a list that runs across. */
const SHORTEST_ROW_LIST = 3;
/** The line under the header of a Markdown table. */
const RULE = /^:?[-=]{3,}:?$/;
/** A sorted list may open with this many numbers and signs before its first word. */
const MOST_TOP_ROWS = 5000;
/** So many numbers in falling order are no accident. */
const CONVINCING_RUN = 8;

/** Lines with more than one field: the words of one column, and the counts of another. */
export const table: Format = {
  name: 'table',
  advice: [COLUMN, ' chooses another column, and ', ...KEEP_LINES],
  applies: (source) => source.column !== undefined || findLayout(source) !== undefined,
  read(source) {
    const isAskedFor = source.format === 'table' || source.column !== undefined;
    const layout = isAskedFor ? findLayoutAnyway(source) : findLayout(source);
    return layout ? readTable(layout, source) : plain.read(source);
  },
};

function readTable(layout: Layout, source: Source): Entries {
  const { column, note } = source;
  const text = withHeaderUncommented(source.text, column);
  const rows = layout.rowsOf(text);
  const top = takeTop(rows);
  const headerPlace =
    typeof column === 'string' ? findHeaderWith(column, top) : findHeader(top, note);
  const header = headerPlace < 0 ? undefined : top[headerPlace];
  for (const title of top.slice(0, Math.max(0, headerPlace))) noteTitle(asLine(title), note);
  const body = top.slice(headerPlace + 1);
  if (body.length === 0) return { text: '' };
  if (column === undefined && top.length === 1 && isRowList(top[0])) {
    return readRowList(top[0], note);
  }

  const columns = toColumns(body.some(hasLetters) ? body.filter(hasLetters) : body, header);
  const words =
    column === undefined
      ? findWordColumn(columns, layout.wordsFirst, body[0].line)
      : pickColumn(columns, column, body[0].line);
  const counts = findCountColumn(toColumns(body, header), words);
  const records = body.slice(header ? 0 : countTitleRows(body, words, note));
  if (words.choice === 'guessed') noteGuess(records, words, counts, layout, source);
  noteHashtag(withoutLeadingErrors(text), note);
  return readRecords(concat(records, rows), header, words, counts, note);
}

/** The first rows, and as many more as it takes to see some words. Sorting puts errors first. */
function takeTop(rows: Iterator<Row>): Row[] {
  const top: Row[] = [];
  for (let lettered = 0; lettered < TOP_LINES && top.length < MOST_TOP_ROWS; ) {
    const { done, value: row } = rows.next();
    if (done) break;
    if (hasLetters(row) && !row.cells.some(isErrorValue)) lettered++;
    if (!filled(row).every((cell) => RULE.test(cell))) top.push(row);
  }
  return top;
}

function hasLetters(row: Row): boolean {
  return row.cells.some((cell) => !isNumber(cell) && /\p{L}/u.test(cell));
}

function countTitleRows(body: Row[], words: Column, note: Note): number {
  const entries = body.map((row) => ({ text: wordOf(row, words), line: row.line }));
  // With a count or a definition beside it, only the likes of "Word list 2024" is a title.
  const isRecord = filled(body[0]).length > 1 && !namesAList(entries[0].text);
  if (!isRecord) return countTitleLines(entries, note);
  if (!body[0].cells.some(standsForNumber)) noteHeading(entries, note);
  return 0;
}

/** Shows how a row was read, if most lose a cell or their numbers may be part of a phrase. */
function noteGuess(
  rows: Row[],
  words: Column,
  counts: Column | undefined,
  { mayBePhrases }: Layout,
  { format, note }: Source,
): void {
  const isUsed = (place: number): boolean => place === words.place || place === counts?.place;
  const whole = rows.filter(({ cells }) => cells.length > 1 && cells[words.place]);
  const cut = whole.filter(({ cells }) => cells.some((cell, place) => cell && !isUsed(place)));
  const dropsCells = 2 * cut.length > rows.length;
  const hasDoubtfulCounts = mayBePhrases && format === 'auto' && !isByFrequency(counts);
  const [example] = dropsCells ? cut : hasDoubtfulCounts ? whole : [];
  if (example === undefined) return;

  const count = counts && example.cells[counts.place];
  const reading =
    show(wordOf(example, words)) +
    (count && !isMissing(count) ? ` with the count ${show(count)}` : '');
  const remedy = dropsCells
    ? say`from column ${words.place + 1}; ${COLUMN} chooses the column`
    : say`and the other lines alike; ${formatOption('table')} confirms it`;
  const { line, text } = asLine(example);
  note(
    noticeOnLine(
      line,
      'guessedLayout',
      say`read ${show(text)} as ${reading}, ${remedy}, and ${KEEP_LINES}`,
    ),
  );
}

function isByFrequency(counts: Column | undefined): boolean {
  const numbers = counts?.cells.filter((cell) => !isMissing(cell)).map(Number) ?? [];
  return (
    numbers.length >= CONVINCING_RUN &&
    numbers[0] > numbers[numbers.length - 1] &&
    numbers.every((number, place) => place === 0 || number <= numbers[place - 1])
  );
}

function isRowList(row: Row): boolean {
  const cells = filled(row);
  return cells.length >= SHORTEST_ROW_LIST && !cells.some(isNumber);
}

function readRowList(row: Row, note: Note): Entries {
  note(
    noticeOnLine(
      row.line,
      'guessedLayout',
      'this is the only row, so each of its cells was read as a word',
    ),
  );
  return { text: `${filled(row).map(squeeze).join('\n')}\n` };
}

function asLine(row: Row): Line {
  return { text: filled(row).join(' '), line: row.line };
}

function* concat<Item>(first: Iterable<Item>, second: Iterable<Item>): Generator<Item, undefined> {
  yield* first;
  yield* second;
}
