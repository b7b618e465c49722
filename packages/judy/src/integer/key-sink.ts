import type { Key } from './key.js';

/** Takes the keys of a set in ascending order: singly, as a bitmap, or as a sorted leaf. */
export interface KeySink {
  readonly view: DataView;
  add(high: number, low: number): void;
  /** Adds the keys that are this one, whose last byte is 0, plus each digit in `words`. */
  addDigits(high: number, low: number, words: Int32Array): void;
  /**
   * A place in `view` where the caller writes keys as a sorted leaf, of a width below 4. It has room
   * to write each as a whole word. `closeLeaf` must come next.
   */
  openLeaf(width: number, mostKeys: number): number;
  /** Adds the keys from `leaf` up to `end`, whose other bytes are those of the prefix. */
  closeLeaf(prefix: Key, width: number, mostKeys: number, leaf: number, end: number): void;
}
