import type { KeyBuffer } from '../string/key.js';

/** A seed for one array. It need not be secret: keys that collide only fall into a tree. */
export function randomSeed(): number {
  return (Math.random() * 2 ** 32) | 0;
}

/** Multiplies and folds, a word at a time. The constants are those of MurmurHash3's last step. */
export function hashKey({ view, length }: KeyBuffer, seed: number): number {
  let hash = seed;
  for (let at = 0; at < length; at += 4) {
    hash = Math.imul(hash ^ view.getInt32(at, true), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return hash;
}
