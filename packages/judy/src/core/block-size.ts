import { Bitmap } from './bitmap.js';

const enum Bytes {
  /** Every block starts and ends on a multiple of this. */
  Granule = 8,
  /** Three entries of the widest kind. Up to this a node gets no room to grow. */
  ExactNode = 48,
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
  if (bytes <= Bytes.ExactNode) return blockSize(bytes);
  const body = bytes - Bitmap.Bytes;
  const step = 1 << (29 - Math.clz32((body - 1) | Bytes.SmallNode));
  return Bitmap.Bytes + ((body + step - 1) & -step);
}
