import type { Cursor, Span } from '../core/contents.js';
import { Address, Heap } from '../core/heap.js';
import { OrderedStore } from '../core/ordered-store.js';
import { StringCursor } from '../string/cursor.js';
import { findString, rankString } from '../string/find.js';
import { insertString } from '../string/insert.js';
import { removeString, removeStrings } from '../string/remove.js';
import { decodeText, encodeText } from '../string/text.js';

const SLACK_DIVISOR = 4;

/** Sorts after every byte of a stored string. */
const ABOVE_ALL = 0xff;

/** A string tree whose keys are strings. */
export class TextStore extends OrderedStore<string> {
  constructor() {
    super(new Heap(SLACK_DIVISOR));
  }

  isKey(value: unknown): value is string {
    return typeof value === 'string';
  }

  find(key: string): number {
    return findString(this.heap.view, Address.Root, encodeText(key));
  }

  insert(key: string): number {
    const encoded = encodeText(key);
    this.makeRoom(key, encoded.length);
    const cell = insertString(this.heap, Address.Root, encoded);
    return cell > 0 ? cell : this.added(key, -cell);
  }

  protected remove(key: string): void {
    removeString(this.heap, Address.Root, encodeText(key));
  }

  protected removeSpan(start: number, count: number): void {
    removeStrings(this.heap, start, count);
  }

  rank(key: string, inclusive: boolean): number {
    return rankString(this.heap.view, Address.Root, encodeText(key), inclusive);
  }

  cursor(): Cursor<string> {
    return new TextCursor(this.heap, Address.Root);
  }

  /** Where the keys that start with these code points lie. */
  prefixSpan(prefix: string): Span {
    const key = encodeText(prefix);
    const start = rankString(this.heap.view, Address.Root, key, false);
    key.bytes[key.length - 1] = ABOVE_ALL;
    return [start, rankString(this.heap.view, Address.Root, key, false)];
  }
}

class TextCursor extends StringCursor implements Cursor<string> {
  key(): string {
    return decodeText(this.bytes, 0);
  }
}
