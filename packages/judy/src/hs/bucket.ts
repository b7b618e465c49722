import { blockSize } from '../core/block-size.js';
import { countAt, Edge, Form, linkAt, nodeAt, setEdge, setLink } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { findString } from '../string/find.js';
import { insertString, tailSize } from '../string/insert.js';
import { KeyBuffer, Terminator } from '../string/key.js';
import { removeString } from '../string/remove.js';

/*
 * A bucket is a cell of the tree of hashes, and links to the keys that have one hash. Nearly
 * always that is one key, in a record. Keys that collide share a string tree, which stays until
 * its last key goes.
 *
 *   bucket:  | address of a record, or of the edge to a tree plus 1: 4 |
 *   record:  | cell: 8 | the key, with its terminator |
 */
export const enum Bucket {
  TreeTag = 1,
  Bytes = 4,
}

export const enum KeyRecord {
  Key = 8,
}

export function isTree(link: number): boolean {
  return (link & Bucket.TreeTag) !== 0;
}

export function recordSize(keyLength: number): number {
  return blockSize(KeyRecord.Key + keyLength);
}

/** A new record with the value 0. Its address is also that of its cell. */
export function newRecord(heap: Heap, key: KeyBuffer): number {
  const record = heap.allocate(recordSize(key.length));
  heap.view.setFloat64(record, 0, true);
  key.copyTo(0, heap.view, record + KeyRecord.Key, key.length);
  return record;
}

/** The cell of a key in a bucket, or `Address.None`. */
export function findInBucket(view: DataView, bucket: number, key: KeyBuffer): number {
  const link = linkAt(view, bucket);
  if (isTree(link)) return findString(view, link - Bucket.TreeTag, key);
  return key.match(0, view, link + KeyRecord.Key, key.length) === key.length ? link : Address.None;
}

/** The cell of a key in a bucket. As in `insertString`, it is negated if the key is new. */
export function insertInBucket(heap: Heap, bucket: number, key: KeyBuffer): number {
  if (!isTree(linkAt(heap.view, bucket))) {
    const cell = findInBucket(heap.view, bucket, key);
    if (cell !== Address.None) return cell;
    plantTree(heap, bucket, key);
  }
  return insertString(heap, nodeAt(heap.view, bucket), key);
}

/** Removes a key that is present, and tells whether that was the bucket's last. */
export function removeFromBucket(heap: Heap, bucket: number, key: KeyBuffer): boolean {
  const node = nodeAt(heap.view, bucket);
  if (!isTree(linkAt(heap.view, bucket))) {
    heap.release(node, recordSize(key.length));
    return true;
  }
  removeString(heap, node, key);
  if (countAt(heap.view, node) > 0) return false;
  heap.release(node, Edge.Bytes);
  return true;
}

/** Moves a bucket's record into a tree of its own, to make a place for another key. */
function plantTree(heap: Heap, bucket: number, newcomer: KeyBuffer): void {
  const record = linkAt(heap.view, bucket);
  const rest = heap.bytes.subarray(record + KeyRecord.Key);
  const key = new KeyBuffer().load(rest.subarray(0, rest.indexOf(Terminator.Byte) + 1));
  // The newcomer may make the tree's one leaf move, so there is room for that twice.
  heap.reserve(Edge.Bytes + 2 * (tailSize(key.length) + tailSize(newcomer.length)));
  const root = heap.allocate(Edge.Bytes);
  setEdge(heap.view, root, Form.Empty, 0);
  heap.copy(-insertString(heap, root, key), record, KeyRecord.Key);
  heap.release(record, recordSize(key.length));
  setLink(heap.view, bucket, root + Bucket.TreeTag);
  heap.forgetAddresses();
}
