import type { ExportedFile, ExportRequest } from './protocol.js';

/** A spreadsheet runs a cell that starts with one of these, or with its full-width form. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Without it, Excel does not read the file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** A file of the first anagrams. Given one more than the cap, it knows that it was cut. */
export function exportFile(anagrams: string[][], { format, cap }: ExportRequest): ExportedFile {
  const lines = anagrams.slice(0, cap).map((words) => words.join(' '));
  const content =
    format === 'csv'
      ? new Blob([BYTE_ORDER_MARK, 'anagram,number\r\n', lines.map(csvRow).join('')], {
          type: 'text/csv',
        })
      : new Blob([lines.map((line) => `${line}\n`).join('')], { type: 'text/plain' });
  return { content, size: lines.length, isCut: anagrams.length > cap };
}

/** The text comes first, where its quotes hold even for a spreadsheet that expects semicolons. */
function csvRow(line: string, index: number): string {
  const text = FORMULA.test(line) ? `'${line}` : line;
  return `"${text.replaceAll('"', '""')}",${index + 1}\r\n`;
}
