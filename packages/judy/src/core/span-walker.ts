import type { Cursor, SortedContents, Span, Walker } from './contents.js';

export type FindSpan<K> = (contents: SortedContents<K>) => Span;

export function wholeSpan({ size }: { size: number }): Span {
  return [0, size];
}

/**
 * Walks a span of keys. After a change it asks for the `current` contents, finds the span again,
 * and goes on from its last key.
 */
export class SpanWalker<K> implements Walker<K> {
  readonly #current: () => SortedContents<K>;
  readonly #findSpan: FindSpan<K>;
  readonly #reverse: boolean;
  #contents: SortedContents<K>;
  #version: number;
  #cursor: Cursor<K>;
  #hasKey = false;
  #start: number;
  #end: number;

  constructor(current: () => SortedContents<K>, findSpan: FindSpan<K>, reverse: boolean) {
    const contents = current();
    this.#current = current;
    this.#findSpan = findSpan;
    this.#reverse = reverse;
    this.#contents = contents;
    this.#version = contents.version;
    this.#cursor = contents.cursor();
    [this.#start, this.#end] = findSpan(contents);
  }

  advance(): boolean {
    if (this.#version !== this.#contents.version) this.#resume();
    if (this.#start >= this.#end) return false;
    this.#cursor.moveTo(this.#reverse ? --this.#end : this.#start++);
    this.#hasKey = true;
    return true;
  }

  key(): K {
    return this.#cursor.key();
  }

  cell(): number {
    return this.#cursor.cell;
  }

  value(): unknown {
    return this.#contents.read(this.#cursor.cell);
  }

  #resume(): void {
    const contents = this.#current();
    [this.#start, this.#end] = this.#findSpan(contents);
    if (this.#hasKey && this.#reverse) this.#end = contents.rank(this.key(), false);
    else if (this.#hasKey) this.#start = contents.rank(this.key(), true);
    this.#contents = contents;
    this.#cursor = contents.cursor();
    this.#version = contents.version;
  }
}
