import { frontCode } from '@x/word-data';
import { FIRST_CODE, type Index, type Traits } from '../src/format.js';
import { DEFAULT_SELECTION, levelOf } from '../src/selection.js';

type Entry = [word: string, traits: Traits];

/** The most that one printable ASCII character can stand for. */
const LONGEST_RUN = 126 - FIRST_CODE;

/** The content of each file in `data/`, by name, in the format that `src/format.ts` describes. */
export function renderData(words: Map<string, Traits>): Record<string, string> {
  const isStandard = ([, traits]: Entry): boolean =>
    levelOf(traits, DEFAULT_SELECTION) !== undefined;
  const standard = [...words].filter(isStandard);
  const extra = [...words].filter((entry) => !isStandard(entry));
  return {
    'standard.txt': standard.map(([word]) => `${word}\n`).join(''),
    'standard-index.json': JSON.stringify(buildIndex(standard)),
    'extra.txt': frontCode(extra.map(([word]) => word)),
    'extra-index.json': JSON.stringify(buildIndex(extra)),
  };
}

function buildIndex(entries: Entry[]): Index {
  const kinds = [...new Set(entries.map(([, traits]) => JSON.stringify(traits)))];
  const runs: { kind: number; length: number }[] = [];
  for (const [word, traits] of entries) {
    const kind = kinds.indexOf(JSON.stringify(traits));
    const length = word.length + 1;
    const last = runs.at(-1);
    if (last?.kind === kind && last.length + length <= LONGEST_RUN) last.length += length;
    else runs.push({ kind, length });
  }
  return {
    traits: kinds.map((kind) => JSON.parse(kind)),
    runs: runs
      .map(({ kind, length }) => String.fromCharCode(FIRST_CODE + kind, FIRST_CODE + length))
      .join(''),
  };
}
