import { isUint8Array } from '@x/collections';
import { countAt, linkAt, nodeOf, setLink } from '../core/edge.js';
import { Address } from '../core/heap.js';
import { relink } from '../core/relink.js';
import type { Relocation } from '../core/relocation.js';
import { type CellWalker, Store } from '../core/store.js';
import { findInteger } from '../integer/find.js';
import { insertInteger } from '../integer/insert.js';
import { removeInteger } from '../integer/remove.js';
import type { KeyBuffer } from '../string/key.js';
import { decodeText, encodeText } from '../string/text.js';
import {
  addToBucket,
  Bucket,
  findInBucket,
  forEachBucket,
  isTree,
  removeFromBucket,
  treeCell,
} from './bucket.js';
import { decodeBytes, encodeBytes } from './bytes.js';
import { hashKey, randomSeed } from './hash.js';
import { Pages } from './pages.js';
import { copyRecord, keyLengthOf, newRecord, RecordHeap, type Records } from './records.js';
import { HashWalker } from './walker.js';

const SLACK_DIVISOR = 3;

/** A larger heap gives its records to pages, whose fixed cost is then small beside them. */
export const LARGEST_HEAP_WITH_RECORDS = 2 ** 18;

/** An integer tree that leads from the hash of a key to its bucket. */
export abstract class HashStore<K> extends Store<K> {
  declare readonly heap: RecordHeap;
  seed = randomSeed();
  pages: Pages | undefined;

  constructor() {
    super(new RecordHeap(SLACK_DIVISOR));
  }

  /** The key in its stored form. It throws if the key is not valid. */
  protected abstract encode(key: K): KeyBuffer;

  abstract decode(bytes: Uint8Array, start: number): K;

  get records(): Records {
    return this.pages ?? this.heap;
  }

  override get bytesUsed(): number {
    return super.bytesUsed + (this.pages?.used ?? 0);
  }

  find(key: K): number {
    const encoded = this.encode(key);
    const bucket = this.bucketOf(hashKey(encoded, this.seed));
    return bucket === Address.None
      ? bucket
      : findInBucket(this.heap, this.records, bucket, encoded);
  }

  insert(key: K): number {
    const { heap } = this;
    const encoded = this.encode(key);
    this.makeRoom(key, encoded.length);
    const hash = hashKey(encoded, this.seed);
    const bucket = insertInteger(heap, Bucket.Bytes, 0, hash);
    if (bucket < 0) return this.added(key, this.fillBucket(-bucket, hash, encoded));
    const found = findInBucket(heap, this.records, bucket, encoded);
    if (found !== Address.None) return found;
    this.pages?.treeHashes.add(hash);
    return this.added(key, treeCell(addToBucket(heap, this.records, bucket, encoded)));
  }

  protected remove(key: K): void {
    const { heap, records } = this;
    const encoded = this.encode(key);
    const hash = hashKey(encoded, this.seed);
    if (removeFromBucket(heap, records, this.bucketOf(hash), encoded)) {
      removeInteger(heap, Bucket.Bytes, 0, hash);
      this.pages?.treeHashes.delete(hash);
    }
    if (!this.pages?.isWasteful) return;
    try {
      this.moveToNewPages();
    } catch {
      // The store is whole without that, and a delete must work when memory has run out.
      this.pages.tolerateGaps();
    }
  }

  walk(): CellWalker<K> {
    return new HashWalker(this, this.decode);
  }

  override clear(): void {
    super.clear();
    this.pages = undefined;
  }

  override copyFrom(other: this): void {
    super.copyFrom(other);
    this.seed = other.seed;
    this.pages = other.pages?.clone();
  }

  protected override viewOf(cell: number): DataView {
    return cell < 0 ? this.heap.view : this.records.viewOf(cell);
  }

  protected override offsetOf(cell: number): number {
    return cell < 0 ? -cell : this.records.offsetOf(cell);
  }

  protected override relocate(relocation: Relocation): void {
    super.relocate(relocation);
    const { view } = this.heap;
    const mend = (bucket: number): void => {
      const link = linkAt(view, bucket);
      if (this.pages && !isTree(link)) return;
      setLink(view, bucket, relocation.moved(link));
      if (isTree(link)) relink(view, nodeOf(linkAt(view, bucket)), relocation);
    };
    if (this.pages === undefined) forEachBucket(this.heap, mend);
    else for (const hash of this.pages.treeHashes) mend(this.bucketOf(hash));
  }

  // `#private` methods would add a field to every store.
  private bucketOf(hash: number): number {
    return findInteger(this.heap.view, Bucket.Bytes, 0, hash);
  }

  /** Gives a new bucket its record, or if there is no memory for one, takes the bucket away. */
  private fillBucket(bucket: number, hash: number, key: KeyBuffer): number {
    const { heap } = this;
    try {
      if (this.pages === undefined && heap.used + key.length > LARGEST_HEAP_WITH_RECORDS) {
        setLink(heap.view, bucket, Address.None);
        this.moveToNewPages();
      }
      const record = newRecord(this.records, key);
      setLink(heap.view, bucket, record);
      return record;
    } catch (error) {
      removeInteger(heap, Bucket.Bytes, 0, hash);
      heap.forgetAddresses();
      throw error;
    }
  }

  /** Copies every record first, so that nothing has changed if memory runs out. */
  private moveToNewPages(): void {
    const { heap, records } = this;
    const { view } = heap;
    const pages = new Pages();
    const copies = new Uint32Array(countAt(view, Address.Root));
    let count = 0;
    forEachBucket(heap, (bucket, hash) => {
      const link = linkAt(view, bucket);
      if (isTree(link)) pages.treeHashes.add(hash);
      else if (link !== Address.None) copies[count++] = copyRecord(records, link, pages);
    });
    count = 0;
    forEachBucket(heap, (bucket) => {
      const link = linkAt(view, bucket);
      if (isTree(link) || link === Address.None) return;
      records.releaseRecord(link, keyLengthOf(records, link));
      setLink(view, bucket, copies[count++]);
    });
    this.pages = pages;
  }
}

export class TextHashStore extends HashStore<string> {
  isKey(value: unknown): value is string {
    return typeof value === 'string';
  }

  protected encode(key: string): KeyBuffer {
    return encodeText(key);
  }

  decode(bytes: Uint8Array, start: number): string {
    return decodeText(bytes, start);
  }
}

export class ByteHashStore extends HashStore<Uint8Array> {
  isKey(value: unknown): value is Uint8Array {
    return isUint8Array(value);
  }

  protected encode(key: Uint8Array): KeyBuffer {
    return encodeBytes(key);
  }

  decode(bytes: Uint8Array, start: number): Uint8Array {
    return decodeBytes(bytes, start);
  }
}
