import type { Puzzle } from '../puzzle/puzzle.js';

/** The anagrams that start with some words, and go on with none below `lowest`. */
export interface Subtree {
  words: readonly number[];
  lowest: number;
  /** A word that may not come next. */
  except?: number;
}

/** Every anagram, in the plain order: ascending by word numbers. */
export function plainOrder(puzzle: Puzzle): Subtree[] {
  return [{ words: puzzle.included, lowest: 0 }];
}

/** Every anagram, starting with a known one and then changing ever more of its last words. */
export function* outwardsFrom(puzzle: Puzzle, anagram: readonly number[]): Iterable<Subtree> {
  const chosen = anagram.filter((word) => word < puzzle.choices).sort((a, b) => a - b);
  for (let kept = chosen.length; kept >= 0; kept--) {
    yield {
      words: [...puzzle.included, ...chosen.slice(0, kept)],
      lowest: kept > 0 ? puzzle.successor(chosen[kept - 1]) : 0,
      except: chosen[kept],
    };
  }
}
