import type { ByteReader, ByteWriter } from '@x/collections';
import { Heap } from '../core/heap.js';
import { type Cursor, OrderedStore } from '../core/ordered-store.js';
import type { ValueAt, Walker } from '../core/store.js';
import { leaveSubtree, moveToAbsent } from './absent.js';
import { IntegerCursor } from './cursor.js';
import { findInteger, rankInteger } from './find.js';
import { insertInteger } from './insert.js';
import { Limit, tooManyKeys } from './limit.js';
import { removeInteger, removeIntegers } from './remove.js';
import { readKeys, writeKeys } from './stored-keys.js';
import { TreeBuilder } from './tree-builder.js';

/** Keys take little room beside their cells, so there is some to spare for quicker growth. */
const SLACK_DIVISOR = 3;

/** Enough for most trees that are loaded, so that their heap need not be copied as it grows. */
const HEAP_PER_STORED_BYTE = 1.75;
const HEAP_PER_CELL_BYTE = 1.2;

/** An integer tree. A subclass turns its type of key into two halves, and back. */
export abstract class IntegerStore<K> extends OrderedStore<K> {
  readonly cellBytes: number;

  constructor(cellBytes: number) {
    super(new Heap(SLACK_DIVISOR));
    this.cellBytes = cellBytes;
  }

  abstract get smallest(): K;

  abstract get largest(): K;

  /** The key's high half. It throws if the key is not valid. */
  abstract high(key: K): number;

  abstract low(key: K): number;

  abstract join(high: number, low: number): K;

  find(key: K): number {
    return findInteger(this.heap.view, this.cellBytes, this.high(key), this.low(key));
  }

  insert(key: K): number {
    if (this.size === Limit.MostKeys && !this.find(key)) throw tooManyKeys();
    const cell = insertInteger(this.heap, this.cellBytes, this.high(key), this.low(key));
    return cell > 0 ? cell : this.added(key, -cell);
  }

  protected remove(key: K): void {
    removeInteger(this.heap, this.cellBytes, this.high(key), this.low(key));
  }

  protected removeSpan(start: number, count: number): void {
    removeIntegers(this.heap, this.cellBytes, start, count);
  }

  saveKeys(out: ByteWriter): () => Walker<K> {
    writeKeys(this.heap.view, this.cellBytes, out);
    return () => this.walk();
  }

  loadKeys(keys: ByteReader, count: number, valueAt: ValueAt): void {
    const { heap, cellBytes } = this;
    heap.expect(
      HEAP_PER_STORED_BYTE * (keys.end - keys.position) + HEAP_PER_CELL_BYTE * count * cellBytes,
    );
    const builder = new TreeBuilder(heap, cellBytes);
    readKeys(keys, count, this.high(this.largest) >>> 0, builder);
    builder.finish();
    if (cellBytes === 0) return;
    const cursor = new IntegerCursor(heap, cellBytes);
    for (let rank = 0; rank < count; rank++) {
      cursor.moveTo(rank);
      this.write(cursor.cell, valueAt(rank));
    }
  }

  rank(key: K, inclusive: boolean): number {
    return rankInteger(this.heap.view, this.cellBytes, this.high(key), this.low(key), inclusive);
  }

  cursor(): Cursor<K> {
    return new KeyCursor(this, this.cellBytes);
  }

  /** The nearest absent key above (`step` is 1) or below (-1), or with `inclusive`, `from` itself. */
  absent(from: K, step: number, inclusive: boolean): K | undefined {
    const key = { high: this.high(from), low: this.low(from) };
    if (!inclusive && !leaveSubtree(key, 0, step)) return undefined;
    if (!moveToAbsent(this.heap.view, this.cellBytes, key, step)) return undefined;
    const found = this.join(key.high, key.low);
    return found > this.largest ? undefined : found;
  }
}

class KeyCursor<K> extends IntegerCursor implements Cursor<K> {
  readonly #store: IntegerStore<K>;

  constructor(store: IntegerStore<K>, cellBytes: number) {
    super(store.heap, cellBytes);
    this.#store = store;
  }

  key(): K {
    return this.#store.join(this.high, this.low);
  }
}
