import { show } from '../arguments.js';
import { type Note, noticeOnLine } from '../parse/notice.js';
import type { Directives, Table } from './directives.js';

/** Notes the first table whose count is wrong, and a file that ends before its last table does. */
export function noteWrongCounts(
  { affixTables, otherTables, lastLine }: Directives,
  note: Note,
): void {
  const wrong = [...affixTables, ...otherTables]
    .filter(({ count, rows }) => rows.length !== count)
    .sort((a, b) => a.header.line - b.header.line);
  const endsEarly = ({ header, count, rows }: Table): boolean =>
    rows.length < count && (rows.at(-1) ?? header).line === lastLine;
  const noteOn = (table: Table, ending: string): void =>
    note(noticeOnLine(table.header.line, 'wrongCount', describeCount(table) + ending));

  const miscounted = wrong.filter((table) => !endsEarly(table));
  if (miscounted.length > 0) {
    const all = miscounted.length > 1 ? `, one of ${miscounted.length} wrong counts` : '';
    noteOn(miscounted[0], `${all}; read the lines that are there`);
  }
  const unfinished = wrong.find(endsEarly);
  if (unfinished) noteOn(unfinished, '; the file ends there, so it may be cut short');
}

function describeCount({ header: { name, values }, count, rows }: Table): string {
  const counts =
    name === 'PFX' || name === 'SFX' ? `${show(values[0])} counts its rules` : 'counts its lines';
  return `${name} ${counts} as ${count}, but has ${rows.length}`;
}
