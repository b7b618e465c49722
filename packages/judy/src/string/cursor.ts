import { enterChild, type Position } from '../core/branch.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeAt, nodeOf } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { cellOf, Entry, Leaf, nextEntry, sharedBytes, suffixLength } from './leaf.js';
import { runOf, skipLength } from './skip.js';

/** The largest typed array that V8 can make without a trip to the system's allocator. */
const FIRST_CAPACITY = 64;

/** Reads the key and cell at any rank of a string tree. A move within a leaf needs no descent. */
export class StringCursor implements Position {
  /** Starts with the key, in its stored form. */
  bytes: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  length = 0;
  cell: number = Address.None;
  edge: number = Address.None;
  index = 0;
  #rank = 0;
  /** The bytes that the way to the leaf decodes. */
  #decoded = 0;
  /** The first entry of the leaf that is not yet read into `bytes`, and its index. */
  #unread: number = Address.None;
  #unreadIndex = 0;
  readonly #heap: Heap;
  readonly #root: number;

  constructor(heap: Heap, root: number) {
    this.#heap = heap;
    this.#root = root;
  }

  moveTo(rank: number): void {
    const { view } = this.#heap;
    this.index += rank - this.#rank;
    this.#rank = rank;
    const leaves = this.index < 0 || this.index >= countAt(view, this.edge);
    if (leaves) this.#descend(view);
    // An entry builds on the one before it, so a step back starts from the first.
    if (leaves || this.index < this.#unreadIndex) {
      this.#unread = nodeAt(view, this.edge) + Leaf.Entries;
      this.#unreadIndex = 0;
    }
    for (; this.#unreadIndex <= this.index; this.#unreadIndex++) {
      const entry = this.#unread;
      this.length = this.#decoded + sharedBytes(view, entry);
      this.#append(view, entry + Entry.Suffix, suffixLength(view, entry));
      this.cell = cellOf(view, entry);
      this.#unread = nextEntry(view, entry);
    }
  }

  #descend(view: DataView): void {
    this.edge = this.#root;
    this.index = this.#rank;
    this.length = 0;
    for (;;) {
      const link = linkAt(view, this.edge);
      if (isBranch(formOf(link))) {
        this.#makeRoom(1);
        this.bytes[this.length++] = enterChild(view, link, this);
      } else if (formOf(link) === Form.Skip) {
        this.edge = nodeOf(link);
        const length = skipLength(view, this.edge);
        this.#append(view, runOf(this.edge, length), length);
      } else {
        this.#decoded = this.length;
        return;
      }
    }
  }

  #append(view: DataView, source: number, count: number): void {
    this.#makeRoom(count);
    const { bytes, length } = this;
    for (let index = 0; index < count; index++)
      bytes[length + index] = view.getUint8(source + index);
    this.length += count;
  }

  #makeRoom(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * this.length + count);
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
  }
}
