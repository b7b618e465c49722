import { Bitmap } from './bitmap.js';

const enum Bytes {
  /** Every block starts and ends on a multiple of this. */
  Granule = 8,
  /** One entry of the widest kind. Many leaves never get a second, so they get no room for it. */
  OneEntry = 16,
  /** Three such entries. A size of its own keeps the smallest arrays small. */
  ThreeEntries = 48,
  /** Up to this, a quarter of a doubling would be less than the least step, 32. */
  SmallNode = 128,
}

/** The size of the smallest block that holds this many bytes. */
export function blockSize(bytes: number): number {
  return bytes + (-bytes & (Bytes.Granule - 1));
}

/**
 * The size of the block for a node that grows in place. Sizes are 32 bytes apart, and then four
 * to each doubling. They are offset by a bitmap, so that a full leaf fits its block exactly.
 */
export function roomFor(bytes: number): number {
  if (bytes <= Bytes.OneEntry) return blockSize(bytes);
  if (bytes <= Bitmap.Bytes) return Bitmap.Bytes;
  if (bytes <= Bytes.ThreeEntries) return Bytes.ThreeEntries;
  const body = bytes - Bitmap.Bytes;
  const step = 1 << (29 - Math.clz32((body - 1) | Bytes.SmallNode));
  return Bitmap.Bytes + ((body + step - 1) & -step);
}
