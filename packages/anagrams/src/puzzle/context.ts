import type { Watch } from '../budget/watch.js';
import { Moves } from './moves.js';
import type { Puzzle } from './puzzle.js';
import { RemainderKeys } from './remainder-keys.js';

/** Finding a remainder's moves takes about as long as trying this many words. */
export const STEPS_PER_REMAINDER = 16;

/** What every pass over one puzzle works with. */
export interface Context {
  readonly puzzle: Puzzle;
  readonly moves: Moves;
  readonly keys: RemainderKeys;
  readonly watch: Watch;
}

export function contextFor(puzzle: Puzzle, watch: Watch): Context {
  const moves = new Moves(puzzle);
  watch.spend(puzzle.choices);
  const keys = new RemainderKeys(puzzle);
  watch.spend(puzzle.choices);
  return { puzzle, moves, keys, watch };
}
