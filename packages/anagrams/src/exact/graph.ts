import { LeanJudyL } from '@x/judy/l/lean';
import { allocate, BYTES_PER, OutOfRoom } from '../budget/memory.js';

/*
 * A node is a run of 16-byte records in one buffer, one for each word that leads to a solution, in
 * word order. Nodes come after their children, with a separator on either side.
 *
 *              int32   int32                             float64
 *   edge       word    position of the words after it    solutions from this edge to the node's end
 *   separator  END     position of the next separator    0
 *
 * A position is a record's index, and stands for that edge and the later ones of its node: "this
 * remainder, with no word below this one". The position of its first edge names a node.
 */
const RECORD_BYTES = 16;
const enum Int {
  Word,
  Next,
  PerRecord = 4,
}
const enum Float {
  Solutions = 1,
  PerRecord = 2,
}
const END = 0x7fffffff;

/** The position with no solution. */
export const DEAD = 1;
/** The position whose one solution has no words. */
export const DONE = 2;
/** The first node after those two. */
export const FIRST_NODE = 4;

const GROWTH = 4;
const MIN_RECORDS = 4096;
const MAX_RECORDS = 2 ** 28;

/** Some anagrams with a common start: these words, followed by each solution at a position. */
export interface Branch {
  words: readonly number[];
  position: number;
}

/** The solutions of the remainders solved so far, with no dead ends. */
export class Graph {
  /** Changes whenever positions lose their meaning. */
  generation = 0;
  /** The number of records. */
  size = FIRST_NODE;
  #maxRecords = 0;
  #ints = new Int32Array(FIRST_NODE * Int.PerRecord);
  #floats = new Float64Array(this.#ints.buffer);
  /** The counts that a float cannot hold, for the records below `#exactUpTo`. */
  #exactCounts: LeanJudyL<bigint> | undefined;
  #exactUpTo = FIRST_NODE;

  constructor() {
    this.#write(DEAD - 1, END, DEAD, 0);
    this.#write(DEAD, END, DONE + 1, 0);
    this.#write(DONE, END, DONE, 1);
    this.#write(DONE + 1, END, 0, 0);
  }

  get bytes(): number {
    return this.size * RECORD_BYTES + (this.#exactCounts?.size ?? 0) * BYTES_PER.bigint;
  }

  word(position: number): number {
    return this.#ints[position * Int.PerRecord + Int.Word];
  }

  next(position: number): number {
    return this.#ints[position * Int.PerRecord + Int.Next];
  }

  /** How many solutions a position has, rounded past 2^53. Only a node's end has none. */
  solutions(position: number): number {
    return this.#floats[position * Float.PerRecord + Float.Solutions];
  }

  exactSolutions(position: number): bigint {
    const rounded = this.solutions(position);
    if (rounded <= Number.MAX_SAFE_INTEGER) return BigInt(rounded);
    if (position >= this.#exactUpTo) this.#countExactly();
    return this.#exactCounts?.get(position) as bigint;
  }

  /** The position just past a node's last edge. The next node starts one further on. */
  endOf(node: number): number {
    return this.next(node - 1);
  }

  /** The position in a node that allows no word below `lowest`. */
  enter(node: number, lowest: number): number {
    if (this.word(node) >= lowest) return node;
    const ints = this.#ints;
    let low = node + 1;
    let high = this.endOf(node);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ints[middle * Int.PerRecord + Int.Word] < lowest) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * Adds a node from the moves between `start` and `end`: each a word, and the node of what it
   * leaves. After word `w`, no word below `w + step` may come.
   */
  addNode(
    words: Int32Array,
    children: Float64Array,
    start: number,
    end: number,
    step: number,
  ): number {
    this.#reserve(end - start + 1);
    // Short searches end before the JIT steps in, so this loop works on the arrays directly.
    const ints = this.#ints;
    const floats = this.#floats;
    const node = this.size;
    let edge = node;
    for (let at = start; at < end; at++) {
      let target = children[at] | 0;
      if (target === DEAD) continue;
      const word = words[at];
      if (ints[target * Int.PerRecord + Int.Word] < word + step)
        target = this.enter(target, word + step);
      if (floats[target * Float.PerRecord + Float.Solutions] === 0) continue;
      ints[edge * Int.PerRecord + Int.Word] = word;
      ints[edge++ * Int.PerRecord + Int.Next] = target;
    }
    if (edge === node) return DEAD;
    this.#write(edge, END, 0, 0);
    ints[(node - 1) * Int.PerRecord + Int.Next] = edge;
    this.size = edge + 1;
    for (let sum = 0; edge-- > node; ) {
      sum += floats[ints[edge * Int.PerRecord + Int.Next] * Float.PerRecord + Float.Solutions];
      floats[edge * Float.PerRecord + Float.Solutions] = sum;
    }
    return node;
  }

  /** Removes every node, and sets how large the graph may grow. */
  reset(maxBytes: number): void {
    this.#maxRecords = Math.min(MAX_RECORDS, Math.floor(maxBytes / RECORD_BYTES));
    this.generation++;
    this.size = FIRST_NODE;
    this.#exactCounts = undefined;
    this.#exactUpTo = FIRST_NODE;
    if (this.#ints.byteLength > maxBytes) this.#resize(FIRST_NODE);
  }

  #write(position: number, word: number, next: number, solutions: number): void {
    this.#ints[position * Int.PerRecord + Int.Word] = word;
    this.#ints[position * Int.PerRecord + Int.Next] = next;
    this.#floats[position * Float.PerRecord + Float.Solutions] = solutions;
  }

  #reserve(records: number): void {
    const needed = this.size + records;
    if (needed * Int.PerRecord <= this.#ints.length) return;
    if (needed > this.#maxRecords) throw new OutOfRoom();
    // Sizes are counted down from the largest, so that the last copy is of only a small part of it.
    let capacity = this.#maxRecords;
    while (capacity / GROWTH >= Math.max(needed, MIN_RECORDS))
      capacity = Math.ceil(capacity / GROWTH);
    this.#resize(capacity);
  }

  #resize(records: number): void {
    const ints = allocate(Int32Array, records * Int.PerRecord);
    ints.set(this.#ints.subarray(0, this.size * Int.PerRecord));
    this.#ints = ints;
    this.#floats = new Float64Array(ints.buffer);
  }

  #countExactly(): void {
    while (this.#exactUpTo < this.size) {
      const node = this.#exactUpTo;
      const end = this.endOf(node);
      if (this.solutions(node) > Number.MAX_SAFE_INTEGER) this.#countNodeExactly(node, end);
      this.#exactUpTo = end + 1;
    }
  }

  #countNodeExactly(node: number, end: number): void {
    this.#exactCounts ??= new LeanJudyL();
    let sum = 0n;
    for (let position = end - 1; position >= node; position--) {
      sum += this.exactSolutions(this.next(position));
      if (sum > Number.MAX_SAFE_INTEGER) this.#exactCounts.set(position, sum);
    }
    if (this.bytes > this.#maxRecords * RECORD_BYTES) throw new OutOfRoom();
  }
}
