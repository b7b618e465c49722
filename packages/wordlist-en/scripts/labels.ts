import { readFileSync } from 'node:fs';

/** The words of a file in `labels/`, where `#` starts a comment. */
export function readLabels(name: string): string[] {
  const text = readFileSync(new URL(`labels/${name}.txt`, import.meta.url), 'utf8');
  return text.replace(/#.*/g, '').match(/\S+/g) ?? [];
}

/** Each word of a file in `labels/`, with the level of the last `[level]` before it. */
export function readLevels(name: string): Map<string, number> {
  const levels = new Map<string, number>();
  let level = 0;
  for (const token of readLabels(name)) {
    if (token.startsWith('[')) level = Number(token.slice(1, -1));
    else levels.set(token, level);
  }
  return levels;
}
