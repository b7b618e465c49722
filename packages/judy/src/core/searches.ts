import type { Cursor, SortedContents, Span } from './contents.js';

/** One end of a range: a key, `Infinity` or `-Infinity`. */
export type Bound<K> = K | number;

/** Where the keys from `from` to `to` lie. A missing end is open. */
export function spanOf<K>(
  contents: SortedContents<K>,
  from: Bound<K> | undefined,
  to: Bound<K> | undefined,
): Span {
  return [
    from === undefined ? 0 : rankOfBound(contents, from, false),
    to === undefined ? contents.size : rankOfBound(contents, to, true),
  ];
}

function rankOfBound<K>(contents: SortedContents<K>, bound: Bound<K>, inclusive: boolean): number {
  if ((bound === Infinity || bound === -Infinity) && !contents.isKey(bound)) {
    return bound === Infinity ? contents.size : 0;
  }
  return contents.rank(bound as K, inclusive);
}

export function countBetween<K>(
  contents: SortedContents<K>,
  from: Bound<K> | undefined,
  to: Bound<K> | undefined,
): number {
  const [start, end] = spanOf(contents, from, to);
  return Math.max(end - start, 0);
}

/** Removes the keys from `from` to `to`, and gives how many there were. */
export function deleteBetween<K>(
  contents: SortedContents<K>,
  from: Bound<K>,
  to: Bound<K>,
): number {
  const start = rankOfBound(contents, from, false);
  const count = Math.max(rankOfBound(contents, to, true) - start, 0);
  if (count > 0) contents.deleteSpan(start, count);
  return count;
}

/** A cursor on the key of this rank, if there is one. */
export function cursorAt<K>(contents: SortedContents<K>, rank: number): Cursor<K> | undefined {
  if (rank < 0 || rank >= contents.size) return undefined;
  const cursor = contents.cursor();
  cursor.moveTo(rank);
  return cursor;
}

/** A cursor on the nearest key above this one, or with `inclusive`, at or above it. */
export function cursorAbove<K>(
  contents: SortedContents<K>,
  key: K,
  inclusive: boolean,
): Cursor<K> | undefined {
  return cursorAt(contents, contents.rank(key, !inclusive));
}

/** A cursor on the nearest key below this one, or with `inclusive`, at or below it. */
export function cursorBelow<K>(
  contents: SortedContents<K>,
  key: K,
  inclusive: boolean,
): Cursor<K> | undefined {
  return cursorAt(contents, contents.rank(key, inclusive) - 1);
}

/** A cursor on the first key, or on the first at or above `from`. */
export function firstCursor<K>(contents: SortedContents<K>, from?: K): Cursor<K> | undefined {
  return from === undefined ? cursorAt(contents, 0) : cursorAbove(contents, from, true);
}

/** A cursor on the last key, or on the last at or below `from`. */
export function lastCursor<K>(contents: SortedContents<K>, from?: K): Cursor<K> | undefined {
  if (from === undefined) return cursorAt(contents, contents.size - 1);
  return cursorBelow(contents, from, true);
}
