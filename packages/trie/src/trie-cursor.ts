/**
 * A place in a trie that moves down and back up, without starting again from the root. Once a key
 * has been added to the trie or removed from it, every member throws a `TypeError`.
 */
export interface TrieCursor<V = unknown> {
  /** All that has been pushed and not popped. */
  readonly text: string;
  /** Whether `text` is a key. */
  readonly isWord: boolean;
  /** In a map, the value of `text` if it is a key. Otherwise `undefined`. */
  readonly value: V | undefined;
  /** Moves down by a character or several, if some key goes on that way. If none does, it stays. */
  push(text: string): boolean;
  /** Takes back the last `push` that gave `true`, and tells whether there was one. */
  pop(): boolean;
  /** The characters that can follow, in order. */
  next(): string[];
  /** A cursor at the same place, with the same pushes to take back, that moves apart from this one. */
  clone(): TrieCursor<V>;
}
