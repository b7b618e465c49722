import { describeChanges } from '../letters.js';
import type { ExportedFile, ExportRequest, Search } from './protocol.js';

/** A spreadsheet runs a cell that starts with one of these, or with its full-width form. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

interface Line {
  text: string;
  /** The letters that it adds and leaves, if the search lets it. */
  changes?: string;
}

/** A file of some anagrams. Given one more than the cap, it knows that it was cut. */
export function exportFile(
  anagrams: string[][],
  { phrase, query, words: { letters } }: Search,
  { format, start, cap }: ExportRequest,
): ExportedFile {
  const hasChanges = Boolean(query.blanks || query.spare);
  const lines = anagrams.slice(0, cap).map((words) => ({
    text: words.join(' '),
    changes: hasChanges ? describeChanges(phrase, words, letters) : undefined,
  }));
  const content = format === 'csv' ? csvFile(lines, start, hasChanges) : textFile(lines);
  return { content, size: lines.length, isCut: anagrams.length > cap };
}

function textFile(lines: readonly Line[]): Blob {
  const rows = lines.map(({ text, changes }) => (changes ? `${text}\t${changes}\n` : `${text}\n`));
  return new Blob([rows.join('')], { type: 'text/plain' });
}

/** The text comes first, where its quotes hold even for a spreadsheet that expects semicolons. */
function csvFile(lines: readonly Line[], start: bigint, hasChanges: boolean): Blob {
  const rows = lines.map(({ text, changes = '' }, at) => {
    const row = `${csvCell(text)},${start + BigInt(at + 1)}`;
    return hasChanges ? `${row},${csvCell(changes)}\r\n` : `${row}\r\n`;
  });
  const headings = `anagram,number${hasChanges ? ',changes' : ''}\r\n`;
  return new Blob([BYTE_ORDER_MARK, headings, rows.join('')], { type: 'text/csv' });
}

function csvCell(text: string): string {
  return `"${(FORMULA.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}
