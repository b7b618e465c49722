import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../processes.js';

/** The rows of a file of tab-separated values, without its `#` comments. */
export function readRows(path: string): string[][] {
  return (readFileSync(path, 'utf8').match(/^[^#\r\n].*/gm) ?? []).map((line) => line.split('\t'));
}

export function readData(name: string): string[][] {
  return readRows(join(root, 'bench', 'data', name));
}
