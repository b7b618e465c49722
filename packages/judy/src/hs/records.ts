import { blockSize } from '../core/block-size.js';
import { Heap } from '../core/heap.js';
import { KeyBuffer, Terminator } from '../string/key.js';

/*
 * A record holds one key of a hashed store, and is named by a link. Its cell comes first.
 *
 *   | cell: 8 | the key, with its terminator |
 */
export const enum KeyRecord {
  Key = 8,
}

/** Where a store keeps its records: in its heap while it is small, and then in pages. */
export interface Records {
  /** The link to a place for a record whose key has this length. */
  allocateRecord(keyLength: number): number;
  releaseRecord(record: number, keyLength: number): void;
  viewOf(record: number): DataView;
  bytesOf(record: number): Uint8Array;
  offsetOf(record: number): number;
}

/** A heap that has records among its nodes. Their links are their addresses. */
export class RecordHeap extends Heap implements Records {
  allocateRecord(keyLength: number): number {
    return this.allocate(blockSize(KeyRecord.Key + keyLength));
  }

  releaseRecord(record: number, keyLength: number): void {
    this.release(record, blockSize(KeyRecord.Key + keyLength));
  }

  viewOf(): DataView {
    return this.view;
  }

  bytesOf(): Uint8Array {
    return this.bytes;
  }

  offsetOf(record: number): number {
    return record;
  }
}

/** A new record with the value 0. */
export function newRecord(records: Records, key: KeyBuffer): number {
  const record = records.allocateRecord(key.length);
  const view = records.viewOf(record);
  const offset = records.offsetOf(record);
  view.setFloat64(offset, 0, true);
  key.copyTo(0, view, offset + KeyRecord.Key, key.length);
  return record;
}

export function holdsKey(records: Records, record: number, key: KeyBuffer): boolean {
  const start = records.offsetOf(record) + KeyRecord.Key;
  return key.match(0, records.viewOf(record), start, key.length) === key.length;
}

export function keyLengthOf(records: Records, record: number): number {
  const start = records.offsetOf(record) + KeyRecord.Key;
  return records.bytesOf(record).indexOf(Terminator.Byte, start) + 1 - start;
}

/** The record's key, in a buffer of its own. */
export function keyOf(records: Records, record: number): KeyBuffer {
  const start = records.offsetOf(record) + KeyRecord.Key;
  return new KeyBuffer().load(
    records.bytesOf(record).subarray(start, start + keyLengthOf(records, record)),
  );
}

/** Copies a record to a new one elsewhere, and gives that. */
export function copyRecord(from: Records, record: number, to: Records): number {
  const keyLength = keyLengthOf(from, record);
  const copy = to.allocateRecord(keyLength);
  const start = from.offsetOf(record);
  const bytes = from.bytesOf(record).subarray(start, start + KeyRecord.Key + keyLength);
  to.bytesOf(copy).set(bytes, to.offsetOf(copy));
  return copy;
}
