import { show } from '../arguments.js';
import type { Entries } from '../arrange.js';
import { Packer } from '../lines.js';
import {
  type Column,
  filled,
  findCountColumn,
  findHeader,
  findWordColumn,
  toColumns,
} from './columns.js';
import { errorOnLine, type Note } from './error.js';
import { createNumberReader, isMissing, isNumber } from './numbers.js';
import type { Row, Table } from './rows.js';
import { type Line, squeeze, take, withoutComment } from './text.js';
import { countTitleLines, namesAList, noteTitle } from './title.js';

/** One row with this many words is a list that runs across. */
const SHORTEST_ROW_LIST = 3;
/** The line under the header of a Markdown table. */
const RULE = /^:?[-=]{3,}:?$/;
const TOTAL = /^(Grand [Tt]otal|Total|TOTAL|Sum|SUM):?$/;

/** Reads the words of a table, and their counts if it has a column of them. */
export function readTable({ rows, wordsFirst }: Table, note: Note): Entries {
  const top = take(rows).filter((row) => !filled(row).every((cell) => RULE.test(cell)));
  const headerPlace = findHeader(top, note);
  const header = headerPlace < 0 ? undefined : top[headerPlace];
  for (const title of top.slice(0, Math.max(0, headerPlace))) noteTitle(asLine(title), note);
  const body = top.slice(headerPlace + 1);
  if (body.length === 0) return { text: '' };
  if (top.length === 1 && isRowList(top[0])) return readRowList(top[0], note);

  const columns = toColumns(body, header);
  const words = findWordColumn(columns, wordsFirst, body[0].line, note);
  const titleRows = header ? 0 : countTitleRows(body, words, note);
  const records = concat(body.slice(titleRows), rows);
  return readRecords(records, header, words, findCountColumn(columns, words), note);
}

function countTitleRows(body: Row[], words: Column, note: Note): number {
  const entries = body.map((row) => ({ text: wordOf(row, words), line: row.line }));
  // With a count or a definition beside it, only the likes of "Word list 2024" is a title.
  const isRecord = filled(body[0]).length > 1 && !namesAList(entries[0].text);
  return isRecord ? 0 : countTitleLines(entries, note);
}

function readRecords(
  rows: Iterable<Row>,
  header: Row | undefined,
  words: Column,
  numbers: Column | undefined,
  note: Note,
): Entries {
  const readCount = numbers && createCountReader(numbers, header, note);
  const packer = new Packer();
  const counts: number[] = [];
  let sum = 0;
  let wordless: Row | undefined;
  for (const row of rows) {
    // Files that were joined end to end repeat their header.
    if (header?.cells.every((heading, place) => heading === row.cells[place])) continue;
    const word = wordOf(row, words);
    if (word === '') {
      wordless ??= row;
      continue;
    }
    const count = readCount?.(row) ?? NaN;
    if (counts.length > 1 && count === sum && TOTAL.test(word)) {
      note(`line ${row.line}: skipped ${show(word)} as the sum of the counts above it`);
      continue;
    }
    packer.add(word);
    if (readCount) counts.push(count);
    sum += count || 0;
  }
  if (wordless) note(`line ${wordless.line}: skipped this and any other row that has no word`);
  return { text: packer.finish(), counts: readCount && Float64Array.from(counts) };
}

function wordOf({ cells }: Row, words: Column): string {
  return squeeze(cells[cells.length === 1 ? 0 : words.place] ?? '');
}

/** Gives a row's count, or NaN if it has none. */
function createCountReader(
  column: Column,
  header: Row | undefined,
  note: Note,
): (row: Row) => number {
  const readNumber = createNumberReader(column.cells, note);
  return ({ cells, line }) => {
    if (cells.length === 1) {
      if (!/[\s,;]/.test(cells[0])) return NaN;
      throw errorOnLine(
        line,
        `${show(cells[0])} is not a word and a count, as the other lines are`,
      );
    }
    if (header && cells.slice(header.cells.length).some(isNumber)) {
      throw errorOnLine(
        line,
        'this row has more cells than the header; put quotes around a cell that holds the delimiter',
      );
    }
    const cell = withoutComment(cells[column.place] ?? '');
    const count = readNumber(cell);
    if (Number.isNaN(count) && !isMissing(cell))
      throw errorOnLine(line, `the count ${show(cell)} is not a number`);
    return count;
  };
}

function isRowList(row: Row): boolean {
  const cells = filled(row);
  return cells.length >= SHORTEST_ROW_LIST && !cells.some(isNumber);
}

function readRowList(row: Row, note: Note): Entries {
  note(`line ${row.line}: this is the only row, so each of its cells was read as a word`);
  return { text: `${filled(row).map(squeeze).join('\n')}\n` };
}

function asLine(row: Row): Line {
  return { text: filled(row).join(' '), line: row.line };
}

function* concat<Item>(first: Iterable<Item>, second: Iterable<Item>): Generator<Item, undefined> {
  yield* first;
  yield* second;
}
