import { countAt, linkAt, nodeOf } from '../core/edge.js';
import { Address } from '../core/heap.js';
import type { CellWalker, Store } from '../core/store.js';
import { IntegerCursor } from '../integer/cursor.js';
import { findInteger, rankInteger } from '../integer/find.js';
import { StringCursor } from '../string/cursor.js';
import { rankString } from '../string/find.js';
import { currentKey } from '../string/key.js';
import { Bucket, isTree, treeCell } from './bucket.js';
import { KeyRecord, type Records } from './records.js';

export type Decode<K> = (bytes: Uint8Array, start: number) => K;

/** The walk through the keys of one bucket that share a tree. */
interface Collisions {
  root: number;
  cursor: StringCursor;
  nextRank: number;
}

/**
 * Walks by hash, and within a bucket by key. No change to the store alters that order, so going on
 * from the last key visits each one that stays exactly once.
 */
export class HashWalker<K> implements CellWalker<K> {
  readonly #store: Store<unknown> & { records: Records };
  readonly #decode: Decode<K>;
  #version: number;
  #buckets: IntegerCursor;
  #nextRank = 0;
  /** The hash of the last key. */
  #hash: number | undefined;
  #collisions: Collisions | undefined;
  #record: number = Address.None;

  constructor(store: Store<unknown> & { records: Records }, decode: Decode<K>) {
    this.#store = store;
    this.#decode = decode;
    this.#version = store.version;
    this.#buckets = new IntegerCursor(store.heap, Bucket.Bytes);
  }

  advance(): boolean {
    if (this.#version !== this.#store.version) this.#resume();
    if (this.#nextCollision()) return true;
    const { view } = this.#store.heap;
    if (this.#nextRank >= countAt(view, Address.Root)) return false;
    this.#buckets.moveTo(this.#nextRank++);
    this.#hash = this.#buckets.low;
    this.#record = linkAt(view, this.#buckets.cell);
    this.#collisions = isTree(this.#record) ? this.#enter(nodeOf(this.#record), 0) : undefined;
    this.#nextCollision();
    return true;
  }

  key(): K {
    if (this.#collisions) return this.#decode(this.#collisions.cursor.bytes, 0);
    const { records } = this.#store;
    return this.#decode(
      records.bytesOf(this.#record),
      records.offsetOf(this.#record) + KeyRecord.Key,
    );
  }

  cell(): number {
    return this.#collisions ? treeCell(this.#collisions.cursor.cell) : this.#record;
  }

  value(): unknown {
    return this.#store.read(this.cell());
  }

  #enter(root: number, nextRank: number): Collisions {
    return { root, cursor: new StringCursor(this.#store.heap, root), nextRank };
  }

  #nextCollision(): boolean {
    const collisions = this.#collisions;
    if (!collisions || collisions.nextRank >= countAt(this.#store.heap.view, collisions.root))
      return false;
    collisions.cursor.moveTo(collisions.nextRank++);
    return true;
  }

  #resume(): void {
    const { heap } = this.#store;
    const hash = this.#hash;
    this.#version = this.#store.version;
    this.#buckets = new IntegerCursor(heap, Bucket.Bytes);
    if (hash === undefined) return;
    this.#nextRank = rankInteger(heap.view, Bucket.Bytes, 0, hash, true);
    if (!this.#collisions) return;

    // If the tree is gone, so are all the keys that it had when the walk came to it.
    const link = linkAt(heap.view, findInteger(heap.view, Bucket.Bytes, 0, hash));
    const { bytes, length } = this.#collisions.cursor;
    const last = currentKey.load(bytes.subarray(0, length));
    this.#collisions = isTree(link)
      ? this.#enter(nodeOf(link), rankString(heap.view, nodeOf(link), last, true))
      : undefined;
  }
}
