// The tiles that the kept words leave.
import { lettersOf, matchTiles, rulesOf } from '../letters.js';
import { type Kept, MOST_LETTERS, type State } from './state.js';

export interface Rack {
  /** The phrase's tiles in order, with a gap for each that a kept word has taken. */
  free: (string | undefined)[];
  blanksLeft: number;
  /** A kept word with letters `missing` no longer fits. It waits, in case the phrase changes back. */
  kept: (Kept & { missing: string[] })[];
  fitting: Kept[];
  /** Whether the words that fit are an anagram by themselves. */
  isFinished: boolean;
}

export function rackOf({ phrase, lang, keepLetters, kept, blanks, spare }: State): Rack {
  const rules = rulesOf(lang, keepLetters);
  const tiles = lettersOf(phrase, rules);
  const free: Rack['free'] = tiles.length > MOST_LETTERS ? [] : tiles;
  let blanksLeft = blanks;
  const placed = kept.map((each) => {
    const letters = lettersOf(each.text, rules);
    const places = matchTiles(free, letters);
    const missing = letters.filter((_, at) => places[at] < 0);
    if (missing.length > blanksLeft) return { ...each, missing };
    blanksLeft -= missing.length;
    for (const place of places) if (place >= 0) free[place] = undefined;
    return { ...each, missing: [] };
  });
  const fitting = kept.filter((_, at) => placed[at].missing.length === 0);
  const isFinished =
    fitting.length > 0 && free.filter(Boolean).length === spare && blanksLeft === 0;
  return { free, blanksLeft, kept: placed, fitting, isFinished };
}
