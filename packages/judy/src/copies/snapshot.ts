/*
 * A snapshot holds the heaps of an array and of all the arrays in it, as they lie in memory.
 * Every section and part starts on a multiple of eight.
 *
 *   snapshot:  | signature: 4 | layout: 4 | length: 8 | section of the outermost array | sections |
 *   section:   | kind: 4 | keys: 4 | parts: 4 | the length of each part: 4 | ... | parts |
 *   parts:     | the heap's blocks | its numbers | places | whatever else the codec shares |
 *
 * A place is where the section of a value lies, for each index of the array's table of values.
 */
export const enum Snapshot {
  Signature = 0,
  Layout = 4,
  Length = 8,
  FirstSection = 16,
}

/** The 32-bit words at the head of a section. */
export const enum Section {
  Kind,
  Keys,
  Parts,
  Lengths,
}

/** "WKSJ". */
export const SIGNATURE = 0x4a534b57;

/** It goes up with any change to a snapshot, a node, a cell or the hash. A test watches for those. */
export const LAYOUT = 1;

/** The place of an index that the table does not use. */
export const VACANT = 0;
