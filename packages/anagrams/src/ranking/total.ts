import { SearchLimitError } from '../errors.js';
import type { Search } from '../plan/search.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Request } from '../query/request.js';
import type { Total } from '../types.js';
import type { PhraseOverlap } from './score/phrase-overlap.js';

/** The size of a ranking, if it takes only a moment to count. */
export function quickTotal(
  { settings }: Request,
  search: Search,
  overlap: PhraseOverlap,
): Total | undefined {
  const { puzzle } = search.builder;
  const all = countInTime(search);
  if (all === undefined) return undefined;
  const mayHaveItself = all > 0n && !settings.blanks && !settings.spare;
  const itself = overlap.readings.filter((words) => mayHaveItself && isAnagram(words, puzzle));
  return { all, ranked: all - BigInt(itself.length) };
}

/** A finished ranking is worth more than its total, so a timeout costs only the total. */
function countInTime(search: Search): bigint | undefined {
  try {
    return search.quickCount();
  } catch (error) {
    if (error instanceof SearchLimitError) return undefined;
    throw error;
  }
}

/** Whether some cleaned words, which have the phrase's letters, are one of the puzzle's anagrams. */
function isAnagram(reading: readonly string[], puzzle: Puzzle): boolean {
  const chosen = [...reading];
  for (const number of puzzle.included) {
    const at = chosen.indexOf(puzzle.words[number].letters);
    if (at < 0) return false;
    chosen.splice(at, 1);
  }
  const numbers = chosen.map((letters) =>
    puzzle.words.findIndex((word) => word.letters === letters),
  );
  if (numbers.some((number) => number < 0 || number >= puzzle.choices)) return false;
  if (!puzzle.allowsRepeatsOf(numbers)) return false;
  const { slots } = puzzle.rules;
  if (slots === undefined) return Remainder.after(puzzle, numbers).isSolved;
  const words = [...puzzle.included, ...numbers].map((number) => puzzle.words[number]);
  return slots.assign(words) !== undefined;
}
