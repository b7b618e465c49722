import { OutOfRoom } from './watch.js';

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
export const RECORD_BYTES = 16;
const INTS = 4;
const WORD = 0;
const NEXT = 1;
const FLOATS = 2;
const SOLUTIONS = 1;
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
/** Roughly what a bigint and its entry take. */
const EXACT_COUNT_BYTES = 64;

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
  #openEnd = FIRST_NODE;
  readonly #maxRecords: number;
  #ints = new Int32Array(FIRST_NODE * INTS);
  #floats = new Float64Array(this.#ints.buffer);
  /** The counts that a float cannot hold, for the records below `#exactUpTo`. */
  readonly #exactCounts = new Map<number, bigint>();
  #exactUpTo = FIRST_NODE;

  constructor(maxBytes: number) {
    this.#maxRecords = Math.min(MAX_RECORDS, Math.floor(maxBytes / RECORD_BYTES));
    this.#write(DEAD - 1, END, DEAD, 0);
    this.#write(DEAD, END, DONE + 1, 0);
    this.#write(DONE, END, DONE, 1);
    this.#write(DONE + 1, END, 0, 0);
  }

  get bytes(): number {
    return this.size * RECORD_BYTES + this.#exactCounts.size * EXACT_COUNT_BYTES;
  }

  word(position: number): number {
    return this.#ints[position * INTS + WORD];
  }

  next(position: number): number {
    return this.#ints[position * INTS + NEXT];
  }

  /** How many solutions a position has, rounded past 2^53. Only a node's end has none. */
  solutions(position: number): number {
    return this.#floats[position * FLOATS + SOLUTIONS];
  }

  exactSolutions(position: number): bigint {
    const rounded = this.solutions(position);
    if (rounded <= Number.MAX_SAFE_INTEGER) return BigInt(rounded);
    if (position >= this.#exactUpTo) this.#countExactly();
    return this.#exactCounts.get(position) as bigint;
  }

  /** The position just past a node's last edge. The next node starts one further on. */
  endOf(node: number): number {
    return this.next(node - 1);
  }

  /** The position in a node that allows no word below `lowest`. */
  enter(node: number, lowest: number): number {
    if (this.word(node) >= lowest) return node;
    let low = node + 1;
    let high = this.endOf(node);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.word(middle) < lowest) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Starts a node of at most this many edges. */
  openNode(edges: number): void {
    this.#reserve(edges + 1);
    this.#openEnd = this.size;
  }

  /** Adds an edge to the open node, unless it leads nowhere. */
  addEdge(word: number, target: number): void {
    const solutions = this.solutions(target);
    if (solutions > 0) this.#write(this.#openEnd++, word, target, solutions);
  }

  closeNode(): number {
    const node = this.size;
    const end = this.#openEnd;
    if (end === node) return DEAD;
    this.#write(end, END, 0, 0);
    this.#ints[(node - 1) * INTS + NEXT] = end;
    this.size = end + 1;
    for (let sum = 0, edge = end - 1; edge >= node; edge--) {
      sum += this.solutions(edge);
      this.#floats[edge * FLOATS + SOLUTIONS] = sum;
    }
    return node;
  }

  clear(): void {
    this.generation++;
    this.size = FIRST_NODE;
    this.#exactCounts.clear();
    this.#exactUpTo = FIRST_NODE;
  }

  #write(position: number, word: number, next: number, solutions: number): void {
    this.#ints[position * INTS + WORD] = word;
    this.#ints[position * INTS + NEXT] = next;
    this.#floats[position * FLOATS + SOLUTIONS] = solutions;
  }

  #reserve(records: number): void {
    const needed = this.size + records;
    if (needed * INTS <= this.#ints.length) return;
    if (needed > this.#maxRecords) throw new OutOfRoom();
    // Sizes are counted down from the largest, so that the last copy is of only a small part of it.
    let capacity = this.#maxRecords;
    while (capacity / GROWTH >= Math.max(needed, MIN_RECORDS))
      capacity = Math.ceil(capacity / GROWTH);
    const grown = allocate(capacity * INTS);
    grown.set(this.#ints.subarray(0, this.size * INTS));
    this.#ints = grown;
    this.#floats = new Float64Array(grown.buffer);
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
    let sum = 0n;
    for (let position = end - 1; position >= node; position--) {
      sum += this.exactSolutions(this.next(position));
      if (sum > Number.MAX_SAFE_INTEGER) this.#exactCounts.set(position, sum);
    }
    if (this.bytes > this.#maxRecords * RECORD_BYTES) throw new OutOfRoom();
  }
}

function allocate(length: number): Int32Array<ArrayBuffer> {
  try {
    return new Int32Array(length);
  } catch {
    throw new OutOfRoom();
  }
}
