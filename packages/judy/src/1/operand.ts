import { Bitmap, wordAt } from '../core/bitmap.js';
import { digitOfEdge, edgesBelow, endOfEdges, firstEdge } from '../core/branch.js';
import { countAt, Edge, Form, formOf, isBranch, linkAt, nodeOf } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { digitAt, type Halves, type Key, Width } from '../integer/key.js';
import { skipHigh, skipLow, skipWidth } from '../integer/skip.js';
import { readKey } from '../integer/sorted-leaf.js';

/** What `digit` is once no child is left. */
export const NO_DIGIT = 256;

/** The operand for a whole set. */
export function rootOf(heap: Heap): Operand {
  const root = new Operand(heap.view, Width.Root);
  root.open(Address.Root);
  return root;
}

/**
 * One set's keys in a subtree of one width, as a set operation goes through it. The other set may
 * have a branch where this has none, so a skip and a sorted leaf can also be taken child by child.
 */
export class Operand {
  readonly view: DataView;
  readonly width: number;
  /** The operand for whichever child is in hand. A width of 1 has none. */
  readonly child: Operand;
  form: Form = Form.Empty;
  /** What is still to be read: a sorted leaf's entries, or a branch's edges. Else just the node. */
  start: number = Address.None;
  end: number = Address.None;
  /** The bytes between entries. They exceed the width where these are part of a wider leaf. */
  stride = 1;
  /** The digit of the next child. */
  digit: number = NO_DIGIT;
  /** How many keys it had before any was read. */
  count = 0;
  /** Of a branch. */
  link: number = Form.Empty;

  constructor(view: DataView, width: number) {
    this.view = view;
    this.width = width;
    this.child = width > 1 ? new Operand(view, width - 1) : this;
  }

  /** Stands for the subtree at an edge. */
  open(edge: number): void {
    const link = linkAt(this.view, edge);
    this.link = link;
    this.form = formOf(link);
    this.start = nodeOf(link);
    this.count = countAt(this.view, edge);
    if (this.form <= Form.SortedLeaf) {
      this.stride = this.width;
      this.end = this.start + this.count * this.width;
    } else if (isBranch(this.form)) {
      this.start = firstEdge(link);
      this.end = endOfEdges(this.view, link);
    }
  }

  /** Sets `digit` to that of the next child. */
  findDigit(): void {
    const { view, form } = this;
    if (form === Form.Skip) {
      this.digit = digitAt(skipHigh(view, this.start), skipLow(view, this.start), this.width);
    } else if (isBranch(form)) {
      let edge = this.start;
      while (edge < this.end && linkAt(view, edge) === Form.Empty) edge += Edge.Bytes;
      this.start = edge;
      this.digit = edge < this.end ? digitOfEdge(view, this.link, edge) : NO_DIGIT;
    } else {
      this.digit = this.start < this.end ? view.getUint8(this.start + this.width - 1) : NO_DIGIT;
    }
  }

  /** Passes over the children below a digit, and enters that digit's if there is one. */
  enterIfPresent(digit: number): boolean {
    if (this.digit < digit && isBranch(this.form)) {
      this.start = firstEdge(this.link) + edgesBelow(this.view, this.link, digit) * Edge.Bytes;
      this.findDigit();
    }
    while (this.digit < digit) this.enter(this.digit);
    if (this.digit > digit) return false;
    this.enter(digit);
    return true;
  }

  /** Makes `child` stand for the keys under a digit, which is at most the next child's. */
  enter(digit: number): void {
    const { view, child, start } = this;
    if (digit < this.digit) {
      child.open(Address.None);
      return;
    }
    if (isBranch(this.form)) {
      child.open(start);
      this.start += Edge.Bytes;
    } else if (this.form === Form.Skip) {
      if (skipWidth(view, start) === child.width) child.open(start);
      else child.#standFor(Form.Skip, start, this.count, 1);
      this.open(Address.None);
    } else {
      let end = start;
      let count = 0;
      for (; end < this.end && view.getUint8(end + this.width - 1) === digit; count++)
        end += this.stride;
      child.#standFor(Form.SortedLeaf, start, count, this.stride);
      this.start = end;
    }
    this.findDigit();
  }

  /** Writes the keys of a sorted leaf from an index on, and gives the index after them. */
  readEntries(prefix: Key, { highs, lows }: Halves, from: number): number {
    const { view, width, end, stride } = this;
    const key = { high: prefix.high, low: prefix.low };
    let index = from;
    for (let entry = this.start; entry < end; entry += stride, index++) {
      readKey(view, entry, width, key);
      highs[index] = key.high;
      lows[index] = key.low;
    }
    return index;
  }

  /** Writes the digits of an operand whose width is 1, a bit for each. */
  readDigits(words: Int32Array): void {
    const { view, form, start } = this;
    if (form === Form.BitmapLeaf) {
      for (let word = 0; word < Bitmap.Words; word++) words[word] = wordAt(view, start, word);
      return;
    }
    const every = form === Form.FullLeaf ? -1 : 0;
    for (let word = 0; word < Bitmap.Words; word++) words[word] = every;
    if (form !== Form.SortedLeaf) return;
    for (let entry = start; entry < this.end; entry += this.stride) {
      const digit = view.getUint8(entry);
      words[digit >>> 5] |= 1 << digit;
    }
  }

  #standFor(form: Form, start: number, count: number, stride: number): void {
    this.form = form;
    this.start = start;
    this.end = start + count * stride;
    this.count = count;
    this.stride = stride;
  }
}
