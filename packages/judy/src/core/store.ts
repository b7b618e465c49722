import { Address, Heap } from './heap.js';
import { relink } from './relink.js';
import type { Relocation } from './relocation.js';
import { Cell, CONSTANTS, Tag, ValueTable } from './values.js';

/** Goes through keys one at a time. The store may change between steps. */
export interface Walker<K> {
  /** Moves to the next key, if there is one. */
  advance(): boolean;
  key(): K;
  cell(): number;
}

/** Fewer vacant places than this are not worth a new table of values. */
const NEGLIGIBLE_VACANCIES = 32;

/**
 * What lies behind a public collection: a heap, a tree in it that leads from keys to cells, and
 * the values in those cells. A method that takes a key throws if it is not a valid one.
 */
export abstract class Store<K> {
  readonly heap: Heap;
  size = 0;
  #insertions = 0;
  #table: ValueTable | undefined;

  constructor(growth: number) {
    this.heap = new Heap(growth);
  }

  /** Grows whenever a cell may have moved. */
  get version(): number {
    return this.heap.epoch + this.#insertions;
  }

  get bytesUsed(): number {
    return this.heap.used + (this.#table?.size ?? 0) * Cell.Bytes;
  }

  /** The key's cell, or `Address.None`. */
  abstract find(key: K): number;

  /** The key's cell. A key that was absent is added, with the value 0. */
  abstract insert(key: K): number;

  /** Goes through every key. */
  abstract walk(): Walker<K>;

  /** Takes a key that is present out of the tree. */
  protected abstract remove(key: K): void;

  /** Whether the key was present. It is now. */
  seen(key: K): boolean {
    const { size } = this;
    this.insert(key);
    return this.size === size;
  }

  /** Removes a key if it is present, and gives back the memory that is no longer needed. */
  delete(key: K): boolean {
    const cell = this.find(key);
    if (cell === Address.None) return false;
    if (this.size === 1) {
      this.clear();
      return true;
    }
    if (this.#table !== undefined) this.write(cell, 0);
    this.remove(key);
    this.size--;
    this.heap.forgetAddresses();
    if (this.heap.isSparse || this.heap.isFragmented) this.#compact();
    return true;
  }

  clear(): void {
    this.heap.clear();
    this.size = 0;
    this.#table = undefined;
  }

  read(cell: number): unknown {
    const number = this.heap.view.getFloat64(cell, true);
    return Number.isNaN(number) ? this.#readTagged(cell) : number;
  }

  write(cell: number, value: unknown): void {
    if (this.#table === undefined && typeof value === 'number' && !Number.isNaN(value)) {
      this.heap.view.setFloat64(cell, value, true);
    } else {
      this.#writeAny(cell, value);
    }
  }

  /** To be called once a key has been added at `cell`. Gives the cell, which may move again. */
  protected added(key: K, cell: number): number {
    this.size++;
    this.#insertions++;
    return this.heap.isFragmented ? this.#compactAndFind(key) : cell;
  }

  /** Mends every address that the store keeps, after a compaction. */
  protected relocate(relocation: Relocation): void {
    relink(this.heap.view, Address.Root, relocation);
  }

  #compactAndFind(key: K): number {
    this.#compact();
    return this.find(key);
  }

  #compact(): void {
    const relocation = this.heap.compact();
    if (relocation !== undefined) this.relocate(relocation);
  }

  #readTagged(cell: number): unknown {
    const index = this.heap.view.getUint32(cell + Cell.Index, true);
    return this.#isBoxed(cell) ? this.#table?.get(index) : CONSTANTS[index];
  }

  #isBoxed(cell: number): boolean {
    return this.heap.view.getInt32(cell + Cell.Tag, true) === Tag.Boxed;
  }

  #writeAny(cell: number, value: unknown): void {
    const { view } = this.heap;
    const wasBoxed = this.#isBoxed(cell);
    if (wasBoxed) this.#table?.remove(view.getUint32(cell + Cell.Index, true));
    if (typeof value === 'number' && !Number.isNaN(value)) {
      view.setFloat64(cell, value, true);
    } else {
      // `indexOf` does not find NaN, which is the first constant.
      const constant = typeof value === 'number' ? 0 : CONSTANTS.indexOf(value);
      view.setUint32(cell + Cell.Index, constant < 0 ? this.#box(value) : constant, true);
      view.setInt32(cell + Cell.Tag, constant < 0 ? Tag.Boxed : Tag.Constant, true);
    }
    if (wasBoxed) this.#trimTable();
  }

  #box(value: unknown): number {
    this.#table ??= new ValueTable();
    return this.#table.add(value);
  }

  /** Replaces a table that is mostly vacant, once the vacancies pay for a walk over every key. */
  #trimTable(): void {
    const old = this.#table as ValueTable;
    if (old.size === 0) this.#table = undefined;
    const vacant = old.length - old.size;
    if (old.size === 0 || vacant < Math.max(old.size, this.size / 8, NEGLIGIBLE_VACANCIES)) return;
    this.#table = undefined;
    const { view } = this.heap;
    for (const walker = this.walk(); walker.advance(); ) {
      if (!this.#isBoxed(walker.cell())) continue;
      const index = walker.cell() + Cell.Index;
      view.setUint32(index, this.#box(old.get(view.getUint32(index, true))), true);
    }
  }
}
