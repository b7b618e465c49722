import { Branch, isStored, Link, Node, Place, Stride, tailLength } from './layout.js';

const enum Limit {
  /** V8 keeps a typed array this small on its own heap, where making one is far cheaper. */
  FirstCells = 16,
  /** Offsets are signed 32-bit integers. */
  LongestArray = 0x7fffffff,
  /** Arrays double up to this length, then grow by a quarter to keep their slack small. */
  DoubleUpTo = 0x10000,
  /** Branches have no spare room up to this degree; wider ones round up to a power of two. */
  ExactDegree = 8,
  ToleratedWasteBytes = 4096,
}

const enum Bytes {
  Cell = 4,
  Unit = 2,
  Value = 8,
}

const NO_TEXT = new Uint16Array(0);

function capacityFor(degree: number): number {
  return degree <= Limit.ExactDegree ? degree : 1 << (32 - Math.clz32(degree - 1));
}

/** A small index for each capacity. */
function sizeClass(degree: number): number {
  return degree <= Limit.ExactDegree ? degree : Limit.ExactDegree + 32 - Math.clz32(degree - 1);
}

/** Cells in a branch of this degree, spare room included. */
export function branchSize(degree: number, stride: Stride): number {
  return Branch.Nodes + capacityFor(degree) * stride;
}

function checkLength(needed: number): void {
  if (needed > Limit.LongestArray) {
    throw new RangeError('the trie is full: it holds up to 8 GiB of nodes and 4 GiB of text');
  }
}

/** The length to give an array that has outgrown its own. */
export function grownLength(needed: number): number {
  checkLength(needed);
  const spare = needed < Limit.DoubleUpTo ? needed : needed >> 2;
  return Math.min(needed + spare, Limit.LongestArray);
}

/** The memory of one tree. Only `reserve`, `copy` and `compacted` allocate, so only they can fail. */
export class Store {
  readonly stride: Stride;
  cells: Int32Array;
  text: Uint16Array;
  values: unknown[] = [];
  /** Where the unused end of each array starts. */
  cellsEnd: number;
  textEnd: number = 0;
  /** What lies before those ends but belongs to no key. */
  wastedCells: number = 0;
  wastedUnits: number = 0;
  wastedValues: number = 0;
  /** By size class, a list of released branches, linked through their first cell. */
  #released: number[] = [];
  #toleratedWaste: number = Limit.ToleratedWasteBytes;

  constructor(stride: Stride, cells: number = Limit.FirstCells, units: number = 0) {
    checkLength(Math.max(cells, units));
    this.stride = stride;
    this.cells = new Int32Array(cells);
    this.text = units === 0 ? NO_TEXT : new Uint16Array(units);
    this.cellsEnd = Place.Root + stride;
  }

  /** Cells in a branch of this degree, spare room included. */
  branchSize(degree: number): number {
    return branchSize(degree, this.stride);
  }

  /** Makes room for this much more. Offsets stay valid, but `cells` and `text` may be replaced. */
  reserve(cellCount: number, unitCount: number): void {
    if (this.cellsEnd + cellCount > this.cells.length) {
      const cells = new Int32Array(grownLength(this.cellsEnd + cellCount));
      cells.set(this.cells);
      this.cells = cells;
    }
    if (this.textEnd + unitCount > this.text.length) {
      const text = new Uint16Array(grownLength(this.textEnd + unitCount));
      text.set(this.text);
      this.text = text;
    }
  }

  /** A branch, from reserved room, whose nodes the caller must fill in. */
  takeBranch(degree: number, count: number): number {
    const list = sizeClass(degree);
    let branch = this.#released[list] ?? Link.None;
    if (branch === Link.None) {
      branch = this.cellsEnd;
      this.cellsEnd += this.branchSize(degree);
    } else {
      this.#released[list] = this.cells[branch];
      this.wastedCells -= this.branchSize(degree);
    }
    this.cells[branch + Branch.Degree] = degree;
    this.cells[branch + Branch.Count] = count;
    return branch;
  }

  /** Keeps the branch for a later `takeBranch`. */
  releaseBranch(branch: number): void {
    const degree = this.cells[branch + Branch.Degree];
    const list = sizeClass(degree);
    this.cells[branch] = this.#released[list] ?? Link.None;
    this.#released[list] = branch;
    this.wastedCells += this.branchSize(degree);
  }

  /** A copy of the arrays as they are, up to their unused ends. */
  copy(): Store {
    const copy = new Store(this.stride);
    copy.cells = this.cells.slice(0, this.cellsEnd);
    copy.text = this.text.slice(0, this.textEnd);
    copy.values = this.values.slice();
    copy.cellsEnd = this.cellsEnd;
    copy.textEnd = this.textEnd;
    copy.wastedCells = this.wastedCells;
    copy.wastedUnits = this.wastedUnits;
    copy.wastedValues = this.wastedValues;
    copy.#released = this.#released.slice();
    return copy;
  }

  /** A copy without waste once most of this store is waste, if memory allows; else this store. */
  compacted(): Store {
    const waste =
      this.wastedCells * Bytes.Cell +
      this.wastedUnits * Bytes.Unit +
      this.wastedValues * Bytes.Value;
    const total =
      this.cellsEnd * Bytes.Cell + this.textEnd * Bytes.Unit + this.values.length * Bytes.Value;
    if (waste <= this.#toleratedWaste || waste * 2 <= total) return this;
    try {
      return this.#copyWithoutWaste();
    } catch {
      // The tree is whole without it. Do not pay for another failure at every change.
      this.#toleratedWaste = waste * 1.5;
      return this;
    }
  }

  #copyWithoutWaste(): Store {
    const { cells, text, values, stride } = this;
    const copy = new Store(
      stride,
      this.cellsEnd - this.wastedCells,
      this.textEnd - this.wastedUnits,
    );
    copy.cells.set(cells.subarray(Place.Root, Place.Root + stride), Place.Root);
    // Nodes of the copy whose offsets still point into this store.
    const pending: number[] = [Place.Root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const tail = copy.cells[node + Node.Tail];
      const tailEnd = tail + tailLength(copy.cells, node);
      copy.cells[node + Node.Tail] = copy.textEnd;
      for (let unit = tail; unit < tailEnd; unit++) copy.text[copy.textEnd++] = text[unit];

      if (stride === Stride.Map && isStored(copy.cells, node)) {
        copy.cells[node + Node.Value] = copy.values.push(values[copy.cells[node + Node.Value]]) - 1;
      }

      const branch = copy.cells[node + Node.Branch];
      if (branch === Link.None) continue;
      const degree = cells[branch + Branch.Degree];
      const moved = copy.takeBranch(degree, cells[branch + Branch.Count]);
      const end = Branch.Nodes + degree * stride;
      for (let cell = Branch.Nodes; cell < end; cell++)
        copy.cells[moved + cell] = cells[branch + cell];
      for (let child = end - stride; child >= Branch.Nodes; child -= stride)
        pending.push(moved + child);
      copy.cells[node + Node.Branch] = moved;
    }
    return copy;
  }
}
