import { withRoomFor } from './grow.js';
import type { Keys } from './keys.js';
import { Memo, UNKNOWN } from './memo.js';
import type { Moves } from './moves.js';
import type { Puzzle } from './puzzle.js';
import type { Remainder } from './remainder.js';
import { OutOfRoom, type Watch } from './watch.js';

/** Shares of `maxMemory`. The rest is for the caches of whoever reads the graph. */
export const GRAPH_SHARE = 11 / 16;
const MEMO_SHARE = 1 / 4;
/** Finding a remainder's moves takes about as long as trying this many words. */
export const STEPS_PER_REMAINDER = 16;

/** What every pass over one puzzle works with. */
export interface Context {
  readonly puzzle: Puzzle;
  readonly moves: Moves;
  readonly keys: Keys;
  readonly watch: Watch;
  readonly maxMemory: number;
}

/**
 * The memoised search itself: it gives each remainder a value that follows from the values of what
 * its moves leave. A subclass says what the value is.
 */
export abstract class Descent implements Context {
  readonly puzzle: Puzzle;
  readonly moves: Moves;
  readonly keys: Keys;
  readonly watch: Watch;
  readonly maxMemory: number;
  protected memo: Memo;
  /** The moves of each open remainder, end to end, and the value of what each leaves. */
  protected words = new Int32Array(0);
  protected values = new Float64Array(0);

  constructor({ puzzle, moves, keys, watch, maxMemory }: Context) {
    this.puzzle = puzzle;
    this.moves = moves;
    this.keys = keys;
    this.watch = watch;
    this.maxMemory = maxMemory;
    this.memo = this.emptyMemo();
  }

  /** A positive value for the remainder in focus, from its moves between `start` and `end`. */
  protected abstract combine(remainder: Remainder, start: number, end: number): number;

  /** The value of a remainder. If this throws, the values that it finished stay valid. */
  protected evaluate(remainder: Remainder): number {
    this.memo.focus(remainder);
    const known = this.memo.get();
    return known === UNKNOWN ? this.#descend(remainder.copy()) : known;
  }

  protected emptyMemo(): Memo {
    return new Memo(this.keys, (this.maxMemory * MEMO_SHARE) / 2);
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
    const most = start + this.puzzle.choices;
    if (most > this.words.length) {
      this.words = withRoomFor(this.words, most);
      this.values = withRoomFor(this.values, most);
    }
    return this.moves.write(remainder, 0, this.words, start);
  }

  #close(remainder: Remainder, start: number, end: number): number {
    if (this.memo.bytes > this.maxMemory * MEMO_SHARE) throw new OutOfRoom();
    const value = this.combine(remainder, start, end);
    this.memo.set(value);
    this.watch.spend(end - start + STEPS_PER_REMAINDER);
    return value;
  }
}
