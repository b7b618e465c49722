import { type ByteReader, type ByteWriter, damaged } from '@x/collections';
import { countAt } from '../core/edge.js';
import { Address, type Heap } from '../core/heap.js';
import { StringCursor } from '../string/cursor.js';
import { Utf8 } from '../string/text.js';
import { checkUtf8, isContinuation } from '../string/utf8-check.js';

/*
 * Sorted strings are stored as UTF-8, each without the bytes that it shares with the one before.
 *
 *   | bytes shared: varint | length of the suffix: varint | suffix |
 */

/** Checked keys, where they lie in their stored form. */
export interface StoredKeys {
  bytes: Uint8Array;
  /** By key: the bytes that it shares, where its suffix starts, and its whole length. */
  shared: Uint32Array;
  starts: Uint32Array;
  lengths: Uint32Array;
}

/** The bytes of two surrogates, which are wrong only together. */
const PAIR_BYTES = 6;

export function writeKeys(heap: Heap, out: ByteWriter): void {
  const cursor = new StringCursor(heap, Address.Root);
  let before = new Uint8Array(1);
  for (let rank = 0, count = countAt(heap.view, Address.Root); rank < count; rank++) {
    cursor.moveTo(rank);
    const { bytes } = cursor;
    const length = cursor.length - 1;
    let shared = 0;
    while (shared < length && bytes[shared] === before[shared]) shared++;
    out.varint(shared);
    out.varint(length - shared);
    before = withRoom(before, cursor.length);
    for (let at = shared; at < length; at++) out.uint8(bytes[at] - Utf8.Shift);
    for (let at = shared; at <= length; at++) before[at] = bytes[at];
  }
}

/** Takes time in proportion to the stored bytes, however long the keys that they spell. */
export function readKeys(keys: ByteReader, count: number): StoredKeys {
  const { bytes } = keys;
  const [shared, starts, lengths] = [0, 0, 0].map(() => new Uint32Array(count));
  let key = new Uint8Array(0);
  let length = 0;
  for (let index = 0; index < count; index++) {
    const kept = keys.varint();
    const added = keys.varint();
    const start = keys.skip(added);
    const ascends = added > 0 && (kept === length || (kept < length && bytes[start] > key[kept]));
    if (index === 0 ? kept > 0 : !ascends) throw damaged('keys are out of order');
    length = kept + added;
    key = withRoom(key, length);
    let bits = kept > 0 ? key[kept - 1] : 0;
    for (let at = 0; at < added; at++) {
      key[kept + at] = bytes[start + at];
      bits |= bytes[start + at];
    }
    if (bits >= 0x80) checkUtf8(key, startOfCharacter(key, Math.max(kept - PAIR_BYTES, 0)), length);
    shared[index] = kept;
    starts[index] = start;
    lengths[index] = length;
  }
  return { bytes, shared, starts, lengths };
}

function startOfCharacter(key: Uint8Array, within: number): number {
  let start = within;
  while (start > 0 && isContinuation(key[start])) start--;
  return start;
}

function withRoom(bytes: Uint8Array<ArrayBuffer>, length: number): Uint8Array<ArrayBuffer> {
  if (length <= bytes.length) return bytes;
  const larger = new Uint8Array(2 * length);
  larger.set(bytes);
  return larger;
}
