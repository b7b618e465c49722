import { DEAD, DONE, Graph } from './graph.js';
import { Keys } from './keys.js';
import { Memo, UNKNOWN } from './memo.js';
import { Moves } from './moves.js';
import type { Puzzle } from './puzzle.js';
import type { Remainder } from './remainder.js';
import { OutOfRoom, type Watch } from './watch.js';

/** Shares of `maxMemory`. The rest is for the caches of whoever reads the graph. */
const GRAPH_SHARE = 11 / 16;
const MEMO_SHARE = 1 / 4;
/** Finding a remainder's moves takes about as long as trying this many words. */
export const STEPS_PER_REMAINDER = 8;

/** Turns remainders into nodes of the graph, solving each only once. */
export class Solver {
  readonly puzzle: Puzzle;
  readonly watch: Watch;
  readonly maxMemory: number;
  readonly moves: Moves;
  readonly keys: Keys;
  readonly graph: Graph;
  #memo: Memo;
  #solved = 0;
  /** The moves of each open remainder, end to end, and the position that each leads to. */
  readonly #words: number[] = [];
  readonly #targets: number[] = [];

  constructor(puzzle: Puzzle, watch: Watch, maxMemory: number) {
    this.puzzle = puzzle;
    this.watch = watch;
    this.maxMemory = maxMemory;
    this.moves = new Moves(puzzle);
    this.keys = new Keys(puzzle);
    this.graph = new Graph(maxMemory * GRAPH_SHARE);
    this.#memo = this.#emptyMemo();
  }

  /** What a remainder has added to the graph so far, on average. */
  get bytesPerRemainder(): number {
    return this.graph.bytes / Math.max(1, this.#solved);
  }

  /** Empties the graph and the memo. */
  forget(): void {
    this.graph.clear();
    this.#memo = this.#emptyMemo();
    this.#solved = 0;
  }

  /** The node of a remainder. If this throws, the nodes that it finished stay valid. */
  solve(start: Remainder): number {
    if (start.letters === 0) return start.isSolved ? DONE : DEAD;
    this.#memo.focus(start);
    const known = this.#memo.get();
    return known === UNKNOWN ? this.#solveAnew(start.copy()) : known;
  }

  #solveAnew(remainder: Remainder): number {
    const words = this.#words;
    const parents: number[] = [];
    let start = 0;
    let at = 0;
    let end = this.moves.write(remainder, 0, words, 0);
    for (;;) {
      this.#memo.focus(remainder);
      at = this.#followKnown(at, end);
      if (at < end) {
        parents.push(start, at);
        remainder.take(words[at]);
        start = at = end;
        end = this.moves.write(remainder, 0, words, start);
        while (this.#targets.length < end) this.#targets.push(DEAD);
        continue;
      }
      const node = this.#finish(remainder, start, end);
      if (parents.length === 0) return node;
      end = start;
      at = parents.pop() as number;
      start = parents.pop() as number;
      remainder.putBack(words[at]);
    }
  }

  /** Finds the target of each move, up to the first whose remainder is not solved yet. */
  #followKnown(start: number, end: number): number {
    const { graph, puzzle } = this;
    const memo = this.#memo;
    for (let at = start; at < end; at++) {
      const word = this.#words[at];
      const node = memo.getAfter(word);
      if (node === UNKNOWN) return at;
      this.#targets[at] = graph.enter(node, puzzle.successor(word));
    }
    return end;
  }

  #finish(remainder: Remainder, start: number, end: number): number {
    if (this.#memo.bytes > this.maxMemory * MEMO_SHARE) throw new OutOfRoom();
    const node = remainder.isSolved
      ? DONE
      : this.graph.addNode(this.#words, this.#targets, start, end);
    this.#memo.set(node);
    this.#solved++;
    this.watch.spend(end - start + STEPS_PER_REMAINDER);
    return node;
  }

  #emptyMemo(): Memo {
    return new Memo(this.keys, (this.maxMemory * MEMO_SHARE) / 2);
  }
}
