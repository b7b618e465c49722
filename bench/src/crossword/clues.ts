import { cleanText, parseLengths } from '@x/anagrams';
import { readRows } from '../rows.js';

/** One answer of a real crossword. */
export interface Row {
  letters: string;
  lengths: number[];
  /** `'anagram'` or `'hidden'` if it has a clue, which ends with the enumeration. */
  kind: string;
  clue: string;
  definition: string;
  /** Every other row is, from the first. */
  isForTuning: boolean;
}

const COLUMNS = ['answer', 'enumeration', 'kind', 'clue', 'definition'];

export function readClues(path: string): Row[] {
  const [headings, ...rows] = readRows(path);
  const missing = COLUMNS.filter((name) => !headings.includes(name));
  if (missing.length > 0) throw new Error(`${path} lacks the columns ${missing.join(', ')}`);
  return rows.map((row, at) => {
    const [answer, enumeration, kind, clue, definition] = COLUMNS.map(
      (name) => row[headings.indexOf(name)] ?? '',
    );
    return {
      letters: cleanText(answer),
      lengths: parseLengths(enumeration),
      kind,
      clue: `${clue} (${enumeration})`,
      definition,
      isForTuning: at % 2 === 0,
    };
  });
}
