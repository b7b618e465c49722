import type { Cursor, SortedContents } from './contents.js';
import { SpanWalker, wholeSpan } from './span-walker.js';
import { type CellWalker, Store } from './store.js';

/** A store whose keys are sorted. */
export abstract class OrderedStore<K> extends Store<K> implements SortedContents<K> {
  abstract rank(key: K, inclusive: boolean): number;

  abstract cursor(): Cursor<K>;

  /** Takes `count` keys out of the tree, from this rank on, by whole subtrees. */
  protected abstract removeSpan(start: number, count: number): void;

  deleteSpan(start: number, count: number): void {
    if (count < this.size) {
      if (this.table !== undefined) {
        const walker = new SpanWalker(
          () => this,
          () => [start, start + count],
          false,
        );
        while (walker.advance()) this.write(walker.cell(), 0);
      }
      this.removeSpan(start, count);
    }
    this.settle(this.size - count);
  }

  walk(): CellWalker<K> {
    return new SpanWalker(() => this, wholeSpan, false);
  }
}
