import { nextDigit, nthDigit } from '../core/bitmap.js';
import { enterChild, type Position } from '../core/branch.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeOf } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { bitmapLeafBytes } from './bitmap-leaf.js';
import { type Key, setDigit, Width } from './key.js';
import { skipHigh, skipLow, skipWidth } from './skip.js';
import { readKey } from './sorted-leaf.js';

/** Reads the key and cell at any rank of an integer tree. A move within a leaf needs no descent. */
export class IntegerCursor implements Key, Position {
  high = 0;
  low = 0;
  cell: number = Address.None;
  edge: number = Address.None;
  index = 0;
  #rank = 0;
  #width = 0;
  /** A copy of the edge to the leaf, whose branch may be uncompressed with no change of version. */
  #link: number = Form.Empty;
  #count = 0;
  readonly #heap: Heap;
  readonly #cellBytes: number;
  readonly #root: number;
  readonly #rootWidth: number;

  /** Over a subtree, only the bytes that the subtree decodes are right. */
  constructor(
    heap: Heap,
    cellBytes: number,
    root: number = Address.Root,
    width: number = Width.Root,
  ) {
    this.#root = root;
    this.#rootWidth = width;
    this.#heap = heap;
    this.#cellBytes = cellBytes;
  }

  /** How many keys the leaf has from this one on. */
  get keysLeftInLeaf(): number {
    return this.#count - this.index;
  }

  /** The bytes from one cell of the leaf to the next. */
  get cellStride(): number {
    return this.#cellBytes + (formOf(this.#link) === Form.SortedLeaf ? this.#width : 0);
  }

  moveTo(rank: number): void {
    const { view } = this.#heap;
    const isNextInLeaf = rank === this.#rank + 1 && this.index + 1 < this.#count;
    this.index += rank - this.#rank;
    this.#rank = rank;
    if (this.index < 0 || this.index >= this.#count) this.#descend(view);
    const link = this.#link;
    const leaf = nodeOf(link);
    if (formOf(link) === Form.SortedLeaf) {
      const entry = leaf + this.index * (this.#width + this.#cellBytes);
      readKey(view, entry, this.#width, this);
      this.cell = entry + this.#width;
    } else {
      if (formOf(link) === Form.FullLeaf) setDigit(this, 1, this.index);
      else if (isNextInLeaf) setDigit(this, 1, nextDigit(view, leaf, this.low & 0xff));
      else setDigit(this, 1, nthDigit(view, leaf, this.index));
      this.cell = leaf + bitmapLeafBytes(this.index, this.#cellBytes);
    }
  }

  #descend(view: DataView): void {
    this.edge = this.#root;
    this.index = this.#rank;
    this.#width = this.#rootWidth;
    for (;;) {
      const link = linkAt(view, this.edge);
      if (isBranch(formOf(link))) {
        setDigit(this, this.#width--, enterChild(view, link, this));
      } else if (formOf(link) === Form.Skip) {
        this.edge = nodeOf(link);
        this.high = skipHigh(view, this.edge);
        this.low = skipLow(view, this.edge);
        this.#width = skipWidth(view, this.edge);
      } else {
        this.#link = link;
        this.#count = countAt(view, this.edge);
        return;
      }
    }
  }
}
