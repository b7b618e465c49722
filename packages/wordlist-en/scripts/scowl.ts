import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ABSENT, LEVELS } from '../src/format.js';

export const SCOWL_FOLDER = '/usr/share/dict/scowl';

/** The lowest level at which each dialect has a word, or `ABSENT` where it does not. */
export interface Levels {
  american: number;
  british: number;
}

/**
 * The dialects that each of SCOWL's spelling categories serves. Its first-level variants are those
 * that dictionaries treat as almost equal ("ageing", "advisor"), so they count, but never as common.
 */
const CATEGORIES: Record<string, { dialects: (keyof Levels)[]; lowestLevel?: number }> = {
  english: { dialects: ['american', 'british'] },
  american: { dialects: ['american'] },
  british: { dialects: ['british'] },
  variant_1: { dialects: ['american'], lowestLevel: 50 },
  british_variant_1: { dialects: ['british'], lowestLevel: 50 },
};

/** The entries of some kinds, such as `words` or `upper`. */
export function readScowl(kinds: string[]): Map<string, Levels> {
  const entries = new Map<string, Levels>();
  for (const file of readdirSync(SCOWL_FOLDER).sort()) {
    const [, category, kind, size] = /^(\w+)-(.+)\.(\d+)$/.exec(file) ?? [];
    if (!CATEGORIES[category] || !kinds.includes(kind) || !LEVELS.includes(Number(size))) continue;
    const { dialects, lowestLevel = 0 } = CATEGORIES[category];
    const level = Math.max(Number(size), lowestLevel);
    for (const word of readFileSync(join(SCOWL_FOLDER, file), 'utf8').match(/.+/g) ?? []) {
      const levels = entries.get(word) ?? { american: ABSENT, british: ABSENT };
      for (const dialect of dialects) levels[dialect] = Math.min(levels[dialect], level);
      entries.set(word, levels);
    }
  }
  return entries;
}
