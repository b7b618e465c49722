import { Bitmap } from '../core/bitmap.js';
import { lowestBit } from '../core/bits.js';
import { roomFor } from '../core/block-size.js';
import { countAt, Form, nodeAt, setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { type Key, Width } from './key.js';

/*
 * A sorted leaf is a row of entries with no header and no padding. A value lies beside its key,
 * so one cache line usually has both. The cells of a set have no bytes.
 *
 *   | undecoded bytes of the key, lowest first: width | cell: cellBytes | ...
 */

const enum Search {
  /** Entries to try around a guess, before halving takes over. */
  NearbyProbes = 12,
  /** With more keys than this the first guess is often far off, and a second one pays. */
  LargeLeaf = 192,
}

/** How many of `count` evenly spread keys lie in a stretch of heads, which is below 2^32. */
function keysIn(stretch: number, count: number): number {
  return ((stretch >>> 16) * count) >>> 16;
}

/** The index of a key, or if it is absent, the complement (`~`) of the index that it would get. */
export function searchLeaf(
  view: DataView,
  leaf: number,
  count: number,
  width: number,
  cellBytes: number,
  high: number,
  low: number,
): number {
  // Keys are compared by their head: the top four undecoded bytes, padded with zeros.
  const unused = (Width.Root - width) << 3;
  const mask = width < Width.Half ? -1 << unused : -1;
  const head =
    (width > Width.Half ? (high << unused) | ((low >>> 1) >>> (31 - unused)) : low << unused) >>> 0;
  const entryBytes = width + cellBytes;

  let start = 0;
  let end = count;
  // Start where the key would be if the keys were evenly spread.
  let probe = keysIn(head, count);
  for (let probes = 1; start < end; probes++) {
    const entry = leaf + probe * entryBytes;
    const found = (view.getInt32(entry + width - Width.Half, true) & mask) >>> 0;
    let isBelow = found < head;
    if (found === head) {
      const rest = width > Width.Half ? view.getUint32(entry, true) : low >>> 0;
      if (rest === low >>> 0) return probe;
      isBelow = rest < low >>> 0;
    }
    if (isBelow) start = ++probe;
    else end = probe--;
    if (probes >= Search.NearbyProbes) {
      probe = (start + end) >>> 1;
    } else if (probes === 1 && count > Search.LargeLeaf) {
      const jump = keysIn(Math.abs(head - found), count);
      probe = isBelow ? Math.min(probe + jump, end - 1) : Math.max(probe - jump, start);
    }
  }
  return ~start;
}

/** Replaces the undecoded bytes of `key` with those of an entry. */
export function readKey(view: DataView, entry: number, width: number, key: Key): void {
  // The four bytes that end with the key's top byte; those before the entry are shifted out.
  const top = view.getInt32(entry + width - Width.Half, true) >>> ((Width.Root - width) << 3);
  const decoded = width % Width.Half === 0 ? 0 : -1 << (width << 3);
  if (width > Width.Half) {
    key.high = (key.high & decoded) | top;
    key.low = view.getInt32(entry, true);
  } else {
    key.low = (key.low & decoded) | top;
  }
}

/** The undecoded bytes of an entry that has fewer than four. */
export function narrowKeyAt(view: DataView, entry: number, width: number): number {
  return view.getInt32(entry + width - Width.Half, true) >>> ((Width.Half - width) << 3);
}

export function writeKey(
  view: DataView,
  entry: number,
  width: number,
  high: number,
  low: number,
): void {
  let at = entry;
  let rest = low;
  if (width >= Width.Half) {
    view.setInt32(at, low, true);
    at += Width.Half;
    rest = high;
  }
  for (; at < entry + width; at++, rest >>= 8) view.setUint8(at, rest);
}

/** The link to a set's new leaf of width 1, with the `count` digits in `words`. */
export function newLeafOfDigits(heap: Heap, words: Int32Array, count: number): number {
  const leaf = heap.allocate(roomFor(count));
  const { view } = heap;
  for (let word = 0, entry = leaf; word < Bitmap.Words; word++) {
    for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
      view.setUint8(entry++, (word << 5) | lowestBit(bits));
    }
  }
  return leaf + Form.SortedLeaf;
}

/** Cuts `gap` bytes, which are whole entries, out of the leaf at `edge`, from this index on. */
export function removeEntries(
  heap: Heap,
  edge: number,
  index: number,
  entryBytes: number,
  gap: number,
): void {
  const length = countAt(heap.view, edge) * entryBytes;
  const leaf = heap.narrow(nodeAt(heap.view, edge), length, index * entryBytes, gap);
  setLink(heap.view, edge, length === gap ? Form.Empty : leaf + Form.SortedLeaf);
}
