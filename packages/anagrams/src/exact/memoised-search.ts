import { OutOfRoom } from '../budget/memory.js';
import type { Watch } from '../budget/watch.js';
import { type Context, STEPS_PER_REMAINDER } from '../puzzle/context.js';
import type { Moves } from '../puzzle/moves.js';
import type { Puzzle } from '../puzzle/puzzle.js';
import type { Remainder } from '../puzzle/remainder.js';
import type { RemainderKeys } from '../puzzle/remainder-keys.js';
import { withRoomFor } from '../support/grow.js';
import { Memo, UNKNOWN } from './memo.js';

/** An entry of `words` and one of `values`, with room to double. */
const BYTES_PER_OPEN_MOVE = 24;

/**
 * The memoised search itself: it gives each remainder a value that follows from the values of what
 * its moves leave. A subclass says what the value is.
 */
export abstract class MemoisedSearch implements Context {
  readonly puzzle: Puzzle;
  readonly moves: Moves;
  readonly keys: RemainderKeys;
  readonly watch: Watch;
  /** It has no room until a subclass replaces it. */
  protected memo: Memo;
  /** The moves of each open remainder, end to end, and the value of what each leaves. */
  protected words = new Int32Array(0);
  protected values = new Float64Array(0);

  constructor({ puzzle, moves, keys, watch }: Context) {
    this.puzzle = puzzle;
    this.moves = moves;
    this.keys = keys;
    this.watch = watch;
    this.memo = new Memo(keys, new Float64Array(0), 0);
  }

  /** A positive value for the remainder in focus, from its moves between `start` and `end`. */
  protected abstract combine(remainder: Remainder, start: number, end: number): number;

  /** The value of a remainder. If this throws, the values that it finished stay valid. */
  protected evaluate(remainder: Remainder): number {
    this.memo.focus(remainder);
    const known = this.memo.get();
    return known === UNKNOWN ? this.#descend(remainder.copy()) : known;
  }

  #descend(remainder: Remainder): number {
    const { memo } = this;
    const parents: number[] = [];
    let start = 0;
    let at = 0;
    let end = this.#open(remainder, 0);
    for (;;) {
      memo.focus(remainder);
      at = memo.getAfterEach(this.words, this.values, at, end);
      if (at < end) {
        parents.push(start, at);
        remainder.take(this.words[at]);
        start = at = end;
        end = this.#open(remainder, start);
        continue;
      }
      const value = this.#close(remainder, start, end);
      if (parents.length === 0) return value;
      end = start;
      at = parents.pop() as number;
      start = parents.pop() as number;
      remainder.putBack(this.words[at]);
      this.values[at++] = value;
    }
  }

  #open(remainder: Remainder, start: number): number {
    if (start * BYTES_PER_OPEN_MOVE >= this.memo.room) throw new OutOfRoom();
    const most = start + this.puzzle.choices;
    if (most > this.words.length) {
      this.words = withRoomFor(this.words, most);
      this.values = withRoomFor(this.values, most);
    }
    return this.moves.write(remainder, 0, this.words, start);
  }

  #close(remainder: Remainder, start: number, end: number): number {
    const value = this.combine(remainder, start, end);
    this.memo.set(value);
    this.watch.spend(end - start + STEPS_PER_REMAINDER);
    return value;
  }
}
