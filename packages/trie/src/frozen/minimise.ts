// The minimal automaton of a radix tree. From the leaves up, each state is looked for among those
// made so far, and made only if none is equal (Revuz; Daciuk and others). They lie in one array:
//
//   record   | Degree | Final | Size | Distance | arc | arc | … |      by descending label
//   arc      | Label | Target |                                       the target is a record

import {
  Branch,
  degreeOf,
  firstCodePoint,
  isStored,
  keyCount,
  Node,
  Place,
  tailLength,
} from '../core/layout.js';
import { grownLength, type Store } from '../core/store.js';
import { isHighSurrogate, isLowSurrogate, joinSurrogates, unitCount } from '../unicode.js';

/** The cells of a state's record. */
export const enum Field {
  Degree = 0,
  Final = 1,
  /** How many keys lead on from it, or end at it. */
  Size = 2,
  /** Left to the writer: the bytes from the state's start to the end of all the states. */
  Distance = 3,
  Arcs = 4,
}

/** The cells of an arc. */
export const enum ArcField {
  Label = 0,
  Target = 1,
  Length = 2,
}

const EMPTY = -1;

/** The states, each after all that it leads to, and so with the root last. */
export class Records {
  cells: Int32Array = new Int32Array(16);
  end: number = 0;
  /** How many distinct prefixes the keys have, not counting the empty one. */
  prefixes: number = 0;
  /** The records, by open addressing. */
  #table: Int32Array = new Int32Array(16).fill(EMPTY);
  #count: number = 0;

  /** Where the record after this one starts. */
  after(record: number): number {
    return record + Field.Arcs + this.cells[record + Field.Degree] * ArcField.Length;
  }

  /** The record of a state whose arcs are the last `degree` of those before `arcsEnd`. */
  intern(final: number, size: number, degree: number, arcs: number[], arcsEnd: number): number {
    const record = this.end;
    const length = degree * ArcField.Length;
    const end = record + Field.Arcs + length;
    if (end > this.cells.length) this.#growCells(end);
    const { cells } = this;
    cells[record + Field.Degree] = degree;
    cells[record + Field.Final] = final;
    cells[record + Field.Size] = size;
    // A record that turned out not to be new may have left something here, which would be compared.
    cells[record + Field.Distance] = 0;
    for (let back = 1; back <= length; back++) cells[end - back] = arcs[arcsEnd - back];
    this.prefixes += degree;

    const place = this.#placeOf(record);
    if (this.#table[place] !== EMPTY) return this.#table[place];
    this.#table[place] = record;
    this.end = end;
    if (++this.#count * 2 > this.#table.length) this.#growTable();
    return record;
  }

  /** Where in the table an equal record is, or this one would go. */
  #placeOf(record: number): number {
    const { cells } = this;
    const table = this.#table;
    const length = this.after(record) - record;
    let hash = 0;
    for (let cell = 0; cell < length; cell++) {
      hash = Math.imul(hash ^ cells[record + cell], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const place = hash & (table.length - 1);
      const other = table[place];
      if (other === EMPTY) return place;
      let same = 0;
      while (same < length && cells[other + same] === cells[record + same]) same++;
      if (same === length) return place;
    }
  }

  #growCells(needed: number): void {
    const cells = new Int32Array(grownLength(needed));
    cells.set(this.cells);
    this.cells = cells;
  }

  #growTable(): void {
    this.#table = new Int32Array(this.#table.length * 2).fill(EMPTY);
    for (let record = 0; record < this.end; record = this.after(record)) {
      this.#table[this.#placeOf(record)] = record;
    }
  }
}

/** Children are taken last to first, so that the stored order, its reverse, is near key order. */
export function minimise(store: Store): Records {
  const { cells, stride } = store;
  const records = new Records();
  // By level, the node and how many of its children are left; and the arcs to those that are done.
  const nodes: number[] = [Place.Root];
  const left = [degreeOf(cells, Place.Root)];
  const arcs: number[] = [];
  let arcsEnd = 0;
  for (let level = 0; ; ) {
    const node = nodes[level];
    if (left[level] > 0) {
      const child = cells[node + Node.Branch] + Branch.Nodes + --left[level] * stride;
      nodes[++level] = child;
      left[level] = degreeOf(cells, child);
      continue;
    }
    const degree = degreeOf(cells, node);
    const size = keyCount(cells, node);
    let target = records.intern(isStored(cells, node) ? 1 : 0, size, degree, arcs, arcsEnd);
    if (level-- === 0) return records;

    // One arc takes the place of the node's own, and moves up its label a code point at a time.
    const arc = arcsEnd - degree * ArcField.Length;
    arcsEnd = arc + ArcField.Length;
    const tail = cells[node + Node.Tail];
    for (let end = tail + tailLength(cells, node); end > tail; ) {
      const label = codePointBefore(store.text, tail, end);
      end -= unitCount(label);
      arcs[arc + ArcField.Label] = label;
      arcs[arc + ArcField.Target] = target;
      target = records.intern(0, size, 1, arcs, arcsEnd);
    }
    arcs[arc + ArcField.Label] = firstCodePoint(cells, node);
    arcs[arc + ArcField.Target] = target;
  }
}

function codePointBefore(text: Uint16Array, start: number, end: number): number {
  const unit = text[end - 1];
  const paired = isLowSurrogate(unit) && end - 1 > start && isHighSurrogate(text[end - 2]);
  return paired ? joinSurrogates(text[end - 2], unit) : unit;
}
