import type { Cursor, SortedContents, Walker } from '../core/contents.js';
import {
  countBetween,
  cursorAbove,
  cursorAt,
  cursorBelow,
  firstCursor,
  lastCursor,
} from '../core/searches.js';
import { wholeSpan } from '../core/span-walker.js';
import { type RangeOptions, rankOfNth } from './arguments.js';
import { WALK } from './collection.js';
import { sortedContentsOf } from './forms.js';
import { readEntry, WalkIterator } from './iterator.js';
import type { JudyIterator } from './judy-iterator.js';
import { JudyMap } from './map.js';
import { deleteRange, walkRange, walkSpan } from './ranges.js';

/** A Judy map whose keys are sorted. A search that finds nothing gives `undefined`. */
export abstract class OrderedMap<K, V> extends JudyMap<K, V> {
  /** The first entry, or the first whose key is at or above `from`. */
  first(from?: K): [K, V] | undefined {
    const contents = sortedContentsOf(this);
    return entryAt(contents, firstCursor(contents, from));
  }

  /** The first entry whose key is above this one. */
  next(key: K): [K, V] | undefined {
    const contents = sortedContentsOf(this);
    return entryAt(contents, cursorAbove(contents, key, false));
  }

  /** The last entry, or the last whose key is at or below `from`. */
  last(from?: K): [K, V] | undefined {
    const contents = sortedContentsOf(this);
    return entryAt(contents, lastCursor(contents, from));
  }

  /** The last entry whose key is below this one. */
  prev(key: K): [K, V] | undefined {
    const contents = sortedContentsOf(this);
    return entryAt(contents, cursorBelow(contents, key, false));
  }

  /** The entries with keys from `from` up to `to`, both included, lazily. Either may be ±Infinity. */
  range(from?: K | number, to?: K | number, options: RangeOptions = {}): JudyIterator<[K, V]> {
    return new WalkIterator(walkRange<K>(this, from, to, options), readEntry<K, V>);
  }

  /** How many keys `range` would give. It does not visit them. */
  count(from?: K | number, to?: K | number): number {
    return countBetween(sortedContentsOf(this), from, to);
  }

  /** Removes the keys that `range` would give, by whole subtrees. Gives how many. */
  deleteRange(from: K | number, to: K | number): number {
    return deleteRange<K>(this, from, to);
  }

  /** The nth entry, counting from 1. It does not visit those before. */
  nth(n: number): [K, V] | undefined {
    const contents = sortedContentsOf(this);
    return entryAt(contents, cursorAt(contents, rankOfNth(n)));
  }

  /** @internal */
  [WALK](): Walker<K> {
    return walkSpan(this, wholeSpan);
  }
}

function entryAt<K, V>(
  contents: SortedContents<K>,
  cursor: Cursor<K> | undefined,
): [K, V] | undefined {
  return cursor && [cursor.key(), contents.read(cursor.cell) as V];
}
