import { Cell, indexAt, isBoxed, readTagged, writeBoxed, writeInPlace } from './cell.js';
import { Address, Heap } from './heap.js';
import { relink } from './relink.js';
import type { Relocation } from './relocation.js';
import { ValueTable } from './value-table.js';

/** Goes through keys one at a time. The store may change between steps. */
export interface Walker<K> {
  /** Moves to the next key, if there is one. */
  advance(): boolean;
  key(): K;
  cell(): number;
}

/**
 * What lies behind a public collection: a heap, a tree in it that leads from keys to cells, and
 * the values in those cells. A method that takes a key throws if it is not a valid one.
 */
export abstract class Store<K> {
  readonly heap: Heap;
  size = 0;
  #insertions = 0;
  #table: ValueTable | undefined;

  constructor(slackDivisor: number) {
    this.heap = new Heap(slackDivisor);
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
    if (this.heap.isWasteful) this.compact();
    return true;
  }

  clear(): void {
    this.heap.clear();
    this.size = 0;
    this.#table = undefined;
  }

  read(cell: number): unknown {
    const number = this.heap.view.getFloat64(cell, true);
    return Number.isNaN(number) ? readTagged(this.heap.view, cell, this.#table) : number;
  }

  write(cell: number, value: unknown): void {
    if (this.#table === undefined && typeof value === 'number' && !Number.isNaN(value)) {
      this.heap.view.setFloat64(cell, value, true);
    } else {
      this.writeAny(cell, value);
    }
  }

  /** To be called before inserting a key of this many bytes, so that a long one reuses free space. */
  protected makeRoom(key: K, length: number): void {
    if (this.heap.fitsOnlyInGaps(length) && this.find(key) === Address.None) this.compact();
  }

  /** To be called once a key has been added at `cell`. Gives the cell, which may move again. */
  protected added(key: K, cell: number): number {
    this.size++;
    this.#insertions++;
    return this.heap.isWasteful && this.compact() ? this.find(key) : cell;
  }

  /** Mends every address that the store keeps, after a compaction. */
  protected relocate(relocation: Relocation): void {
    relink(this.heap.view, Address.Root, relocation);
  }

  // `#private` methods would add a field to every store.
  private compact(): boolean {
    const relocation = this.heap.compact();
    if (relocation !== undefined) this.relocate(relocation);
    return relocation !== undefined;
  }

  private writeAny(cell: number, value: unknown): void {
    const { view } = this.heap;
    const old = isBoxed(view, cell) ? this.#table : undefined;
    old?.remove(indexAt(view, cell));
    if (!writeInPlace(view, cell, value)) this.box(cell, value);
    if (old?.size === 0) this.#table = undefined;
    else if (old?.isMostlyVacant(this.size)) this.replaceTable(old);
  }

  private box(cell: number, value: unknown): void {
    this.#table ??= new ValueTable();
    writeBoxed(this.heap.view, cell, this.#table.add(value));
  }

  private replaceTable(old: ValueTable): void {
    const { view } = this.heap;
    this.#table = undefined;
    for (const walker = this.walk(); walker.advance(); ) {
      const cell = walker.cell();
      if (isBoxed(view, cell)) this.box(cell, old.get(indexAt(view, cell)));
    }
  }
}
