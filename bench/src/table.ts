import { markdownTable } from 'markdown-table';
import type { Chart } from './chart.js';
import type { Target } from './targets.js';

/** One table of `docs/benchmarks.md`, which holds it between `<!-- id -->` and `<!-- /id -->`. */
export interface Table {
  id: string;
  columns: string[];
  rows: string[][];
  /** Drawn to `docs/charts/<id>.svg`. */
  chart?: Chart;
  /** Printed below the table, and never written to the page. */
  targets?: Target[];
}

export function toMarkdown({ columns, rows }: Table): string {
  return markdownTable([columns, ...rows], { alignDelimiters: false });
}

/** The page with its copy of the table replaced. */
export function replaceTable(page: string, table: Table): string {
  const opening = `<!-- ${table.id} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(`<!-- /${table.id} -->`);
  if (start < 0 || end < start) throw new Error(`the page has no place for the table ${table.id}`);
  return `${page.slice(0, start)}${opening}\n${toMarkdown(table)}\n${page.slice(end)}`;
}
