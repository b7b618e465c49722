import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './processes.js';

/** The rows of a file of tab-separated values: one in `bench/data`, or any by its absolute path. */
export function readRows(name: string): string[][] {
  const text = readFileSync(resolve(root, 'bench', 'data', name), 'utf8');
  return text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
}

/** The same for a file that has `#` comments. */
export function readCommentedRows(name: string): string[][] {
  return readRows(name).filter(([first]) => !first.startsWith('#'));
}
