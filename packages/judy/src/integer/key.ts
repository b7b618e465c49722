/*
 * A key is 64 bits, passed as two signed 32-bit halves, `high` and `low`, and decoded a byte at a
 * time from the top. The width of a subtree is the number of bytes that are still to be decoded.
 */
export const enum Width {
  Half = 4,
  Root = 8,
}

/** How many values a half has. */
export const enum Half {
  Range = 2 ** 32,
}

/** The number of possible keys in a subtree of each width. */
export const CAPACITIES: readonly number[] = [
  1,
  2 ** 8,
  2 ** 16,
  2 ** 24,
  2 ** 32,
  2 ** 40,
  2 ** 48,
  2 ** 56,
];

/** A key as one object, for the searches that build or change one. */
export interface Key {
  high: number;
  low: number;
}

/** The halves of many keys. */
export interface Halves {
  highs: Int32Array;
  lows: Int32Array;
}

/** The byte that a branch of this width decodes. */
export function digitAt(high: number, low: number, width: number): number {
  // A shift is taken modulo 32, so the same one serves both halves.
  return ((width > Width.Half ? high : low) >>> ((width - 1) << 3)) & 0xff;
}

export function setDigit(key: Key, width: number, digit: number): void {
  const shift = (width - 1) << 3;
  if (width > Width.Half) key.high = (key.high & ~(0xff << shift)) | (digit << shift);
  else key.low = (key.low & ~(0xff << shift)) | (digit << shift);
}

/** The width of the branch at which two keys part, given their exclusive or; 0 if they are equal. */
export function partingWidth(high: number, low: number): number {
  if (high !== 0) return Width.Root - (Math.clz32(high) >>> 3);
  return Width.Half - (Math.clz32(low) >>> 3);
}

/** Adds a whole number below 2^32 to a key. Past the largest, it goes round to 0. */
export function advanceKey(key: Key, distance: number): void {
  const low = (key.low >>> 0) + distance;
  if (low >= Half.Range) key.high = (key.high + 1) | 0;
  key.low = low | 0;
}
