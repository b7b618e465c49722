import { readFileSync } from 'node:fs';

/** The items of a file in `labels/`. Commas and line ends part them, and `#` starts a comment. */
export function readLabels(name: string): string[] {
  const text = readFileSync(new URL(`labels/${name}.txt`, import.meta.url), 'utf8');
  return text
    .replace(/#.*/g, '')
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter((item) => item !== '');
}
