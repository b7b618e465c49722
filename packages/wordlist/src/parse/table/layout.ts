// What parts the fields of a line.
import type { Source } from '../formats/format.js';
import { isSameHeading, isWordHeading } from '../headings.js';
import { LIST_MARKER, most, SAYING, withoutQuotedText } from '../text.js';
import { LONGEST_TITLE } from '../title.js';
import { isNumber } from './numbers.js';
import {
  delimitedRows,
  findSpacedNumbers,
  type Row,
  spacedRows,
  withoutRowComment,
} from './rows.js';

export interface Layout {
  rowsOf(text: string): IterableIterator<Row>;
  /** Whether the words are the first column by convention, as in `WORD<tab>definition`. */
  wordsFirst: boolean;
  /** Whether its lines could as well be phrases, as "catch 22" is. */
  mayBePhrases?: boolean;
}

const DELIMITERS = [',', ';', '|'];
/** Words have these too, so they part fields only in a file that is said to be a table. */
const RARER_DELIMITERS = [':', '=', '\\', '/'];
/** Punctuation that is not inside a number. */
const SEPARATING = /[;|]|(?<!\d),|,(?!\d)/;
/** Such as `cat  noun  4`, where the words before the number are no phrase. */
const ALIGNED_BEFORE_NUMBER = /[A-Za-z] {2,}[A-Za-z]\S* {2,}\d/;
/** Excel's way to name a file's delimiter. */
const DECLARED_DELIMITER = /^"?sep=(.)"?(?=\n)/;
/** What stands between a word and its meaning, in a list that someone typed. */
const TYPED_SEPARATOR = /(?: (?:[-–—=:]|[-=]>|→)|:) /;
/** `uniq -c` pads its counts. */
const PADDED_COUNT = /^ {2,}\d+ /m;

/** The layout of a text whose lines have more than one field, or `undefined` for a plain list. */
export function findLayout({ text, sample, format, column }: Source): Layout | undefined {
  const declared = DECLARED_DELIMITER.exec(text)?.[1];
  if (declared) return delimited(declared, (whole) => whole.replace(DECLARED_DELIMITER, ''));
  const lines = fieldText(sample);
  if (!most(lines, /[\s,;|]/)) return undefined;
  if (most(lines, /\t/)) return delimited('\t');
  if (most(lines, LIST_MARKER) && !most(lines, /\d$/)) return undefined;

  const hasOtherGaps = most(lines, SEPARATING) || most(lines, ALIGNED_BEFORE_NUMBER);
  const spaced = hasOtherGaps ? undefined : findSpacedNumbers(lines);
  if (spaced) {
    if (column !== undefined && isEvenlySpaced(lines)) return bySpaces(/(?<=\S) +/g);
    return {
      rowsOf: (whole) => spacedRows(whole, spaced),
      wordsFirst: true,
      mayBePhrases: !PADDED_COUNT.test(text.slice(0, 1000)),
    };
  }
  if (format === 'auto' && column === undefined && isProse(lines)) return undefined;
  if (most(lines, /^\|.*\|$/)) return delimited('|', (whole) => whole.replace(/^ *\|/gm, ''));
  const firstDelimiters = lines.map((line) => /[,;|]/.exec(line)?.[0]);
  const delimiter = DELIMITERS.find((one) => most(firstDelimiters, (found) => found === one));
  if (delimiter) return delimited(delimiter);
  // Columns that spaces keep in line.
  return most(lines, /\S {2,}\S/) ? bySpaces(/(?<=\S) {2,}/g) : undefined;
}

/** The layout of a text that is said to be a table, or `undefined` if it is its own first column. */
export function findLayoutAnyway(source: Source): Layout | undefined {
  const { sample, column = 1 } = source;
  const lines = fieldText(sample);
  // A definition may have commas of its own, so the separator that comes first counts.
  if (most(lines, (line) => TYPED_SEPARATOR.test(line.split(/[\t,;|]/, 1)[0]))) {
    const markers = new RegExp(LIST_MARKER, 'gm');
    const separators = new RegExp(TYPED_SEPARATOR, 'g');
    return delimited('\t', (text) => text.replace(markers, '').replace(separators, '\t'));
  }
  const layout = findLayout(source);
  if (layout) return layout;

  const isHeading = (line: string): boolean =>
    typeof column === 'string' && isSameHeading(line.replaceAll('"', ''), column);
  if (sample.slice(0, LONGEST_TITLE + 1).some(isHeading)) return delimited('\t');
  const isCommon = (mark: string): boolean => most(lines, (line) => line.includes(mark));
  const rarer = RARER_DELIMITERS.find(isCommon);
  if (rarer) return delimited(rarer);
  if (isCommon(' ') && source.column !== undefined) return bySpaces(/(?<=\S) +/g);
  if (column === 1) return undefined;
  // Few rows have a second cell.
  return delimited(['\t', ...DELIMITERS].find((one) => lines.join('').includes(one)) ?? '\t');
}

function fieldText(sample: string[]): string[] {
  return withoutQuotedText(sample).map(withoutRowComment);
}

function delimited(delimiter: string, prepare = (text: string): string => text): Layout {
  return {
    rowsOf: (text) => delimitedRows(prepare(text), delimiter),
    wordsFirst: delimiter === '\t',
  };
}

function bySpaces(gap: RegExp): Layout {
  return { ...delimited('\t', (text) => text.replace(gap, '\t')), wordsFirst: false };
}

/** Whether each line has as many words, and no wider gap that would show where a phrase ends. */
function isEvenlySpaced(lines: string[]): boolean {
  const counts = new Set(lines.map((line) => line.split(/\s+/).length));
  return counts.size === 1 && !most(lines, /\D {2}| {2}\D/);
}

/** Whether the commas are those of sayings, with no header above them. */
function isProse(lines: string[]): boolean {
  const first = lines[0].split(/\s*[,;]\s*/);
  return most(lines, SAYING) && !first.some((cell) => isWordHeading(cell) || isNumber(cell));
}
