import { countAt, linkAt, nodeOf, setLink } from '../core/edge.js';
import { Address } from '../core/heap.js';
import { relink } from '../core/relink.js';
import type { Relocation } from '../core/relocation.js';
import { Store, type Walker } from '../core/store.js';
import { IntegerCursor } from '../integer/cursor.js';
import { findInteger } from '../integer/find.js';
import { insertInteger } from '../integer/insert.js';
import { removeInteger } from '../integer/remove.js';
import type { KeyBuffer } from '../string/key.js';
import { decodeText, encodeText } from '../string/text.js';
import {
  Bucket,
  findInBucket,
  insertInBucket,
  isTree,
  newRecord,
  recordSize,
  removeFromBucket,
} from './bucket.js';
import { decodeBytes, encodeBytes } from './bytes.js';
import { hashKey, randomSeed } from './hash.js';
import { HashWalker } from './walker.js';

/** Whole keys make up most of the heap and cannot be packed closer, so slack is kept small. */
const SLACK_DIVISOR = 8;

/** An integer tree that leads from the hash of a key to its bucket. */
abstract class HashStore<K> extends Store<K> {
  readonly #seed = randomSeed();

  constructor() {
    super(SLACK_DIVISOR);
  }

  /** The key in its stored form. It throws if the key is not valid. */
  protected abstract encode(key: K): KeyBuffer;

  protected abstract decode(bytes: Uint8Array, start: number): K;

  find(key: K): number {
    const encoded = this.encode(key);
    const bucket = this.#bucketOf(hashKey(encoded, this.#seed));
    return bucket === Address.None ? bucket : findInBucket(this.heap.view, bucket, encoded);
  }

  insert(key: K): number {
    const encoded = this.encode(key);
    this.makeRoom(key, encoded.length);
    const hash = hashKey(encoded, this.#seed);
    const bucket = this.#bucketOf(hash);
    if (bucket === Address.None) return this.added(key, this.#addBucket(hash, encoded));
    const cell = insertInBucket(this.heap, bucket, encoded);
    return cell > 0 ? cell : this.added(key, -cell);
  }

  protected remove(key: K): void {
    const encoded = this.encode(key);
    const hash = hashKey(encoded, this.#seed);
    if (removeFromBucket(this.heap, this.#bucketOf(hash), encoded)) {
      removeInteger(this.heap, Bucket.Bytes, 0, hash);
    }
  }

  walk(): Walker<K> {
    return new HashWalker(this, this.decode);
  }

  protected override relocate(relocation: Relocation): void {
    super.relocate(relocation);
    const { view } = this.heap;
    const cursor = new IntegerCursor(this.heap, Bucket.Bytes);
    for (let rank = 0, buckets = countAt(view, Address.Root); rank < buckets; rank++) {
      cursor.moveTo(rank);
      const link = relocation.moved(linkAt(view, cursor.cell));
      setLink(view, cursor.cell, link);
      if (isTree(link)) relink(view, nodeOf(link), relocation);
    }
  }

  #bucketOf(hash: number): number {
    return findInteger(this.heap.view, Bucket.Bytes, 0, hash);
  }

  /** Adds a bucket with one record, and gives the record's cell. */
  #addBucket(hash: number, key: KeyBuffer): number {
    const { heap } = this;
    const record = newRecord(heap, key);
    try {
      const bucket = -insertInteger(heap, Bucket.Bytes, 0, hash);
      setLink(heap.view, bucket, record);
      return record;
    } catch (error) {
      heap.release(record, recordSize(key.length));
      throw error;
    }
  }
}

export class TextHashStore extends HashStore<string> {
  protected encode(key: string): KeyBuffer {
    return encodeText(key);
  }

  protected decode(bytes: Uint8Array, start: number): string {
    return decodeText(bytes, start);
  }
}

export class ByteHashStore extends HashStore<Uint8Array> {
  protected encode(key: Uint8Array): KeyBuffer {
    return encodeBytes(key);
  }

  protected decode(bytes: Uint8Array, start: number): Uint8Array {
    return decodeBytes(bytes, start);
  }
}
