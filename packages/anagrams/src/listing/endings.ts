import { MAX_ENDINGS_BYTES } from '../budget/memory.js';
import { DONE, type Graph } from '../exact/graph.js';
import { withRoomFor } from '../support/grow.js';
import {
  allocateText,
  copy,
  joinLines,
  LINE_FEED,
  textWithRoomFor,
  type WordBytes,
} from './bytes.js';

/** Positions with at most this many solutions have their text cached. */
export const GRAIN = 256;

/**
 * The text of the solutions at small positions. A listing comes to the same position again and
 * again with different first words, and then only has to join two ready pieces for each line.
 */
export class Endings {
  readonly #graph: Graph;
  readonly #wordBytes: WordBytes;
  readonly #word: DataView;
  readonly #maxBytes: number;
  #text: DataView<ArrayBuffer> = allocateText(0);
  /** Ending `n` is the text from `#starts[n]` up to `#starts[n + 1]`. Ending 0 is empty. */
  #starts = new Int32Array(2);
  /** The first ending of each position, or 0. Its other endings follow that one. */
  #firstOf = new Int32Array(0);
  #count = 1;
  #generation: number;

  constructor(graph: Graph, wordBytes: WordBytes, maxBytes: number) {
    this.#graph = graph;
    this.#wordBytes = wordBytes;
    this.#word = allocateText(wordBytes.maxLine);
    this.#maxBytes = Math.min(MAX_ENDINGS_BYTES, maxBytes);
    this.#generation = graph.generation;
  }

  /** Catches up with the graph, after it has grown or been cleared. */
  refresh(): void {
    const { generation, size } = this.#graph;
    if (generation !== this.#generation) this.#clear();
    this.#generation = generation;
    this.#firstOf = withRoomFor(this.#firstOf, size);
  }

  /** Writes a line for each solution at a position, after a prefix, and returns where they end. */
  writeLines(
    position: number,
    prefix: DataView,
    prefixLength: number,
    target: DataView,
    start: number,
  ): number {
    if (position === DONE) {
      copy(prefix, 0, target, start, prefixLength);
      target.setUint8(start + prefixLength - 1, LINE_FEED);
      return start + prefixLength;
    }
    const first = this.#firstOf[position] || this.#addWithDescendants(position);
    const end = (first + this.#graph.solutions(position)) | 0;
    return joinLines(prefix, prefixLength, this.#text, this.#starts, first, end, target, start);
  }

  #addWithDescendants(position: number): number {
    const graph = this.#graph;
    if (this.#starts[this.#count] > this.#maxBytes) this.#clear();
    const pending = [position];
    while (pending.length > 0) {
      const waiting = pending.length;
      const top = pending[waiting - 1];
      for (let edge = top; graph.solutions(edge) > 0; edge++) {
        const next = graph.next(edge);
        if (next !== DONE && this.#firstOf[next] === 0) pending.push(next);
      }
      if (pending.length > waiting) continue;
      if (this.#firstOf[top] === 0) this.#add(top);
      pending.pop();
    }
    return this.#firstOf[position];
  }

  /** The endings of a position are each edge's word, as a prefix to the endings that it leads to. */
  #add(position: number): void {
    const graph = this.#graph;
    const lines = graph.solutions(position) | 0;
    this.#text = textWithRoomFor(
      this.#text,
      this.#starts[this.#count] + lines * this.#wordBytes.maxLine,
    );
    this.#starts = withRoomFor(this.#starts, this.#count + lines + 1);
    const starts = this.#starts;
    let count = this.#count;
    for (let edge = position; graph.solutions(edge) > 0; edge++) {
      const next = graph.next(edge);
      const wordLength = this.#wordBytes.write(graph.word(edge), this.#word, 0);
      this.writeLines(next, this.#word, wordLength, this.#text, starts[count]);
      this.#firstOf[edge] = count;
      // The endings of DONE are one empty one, which is what ending 0 is.
      const first = this.#firstOf[next];
      for (
        let ending = first, end = first + graph.solutions(next);
        ending < end;
        ending++, count++
      ) {
        starts[count + 1] = starts[count] + wordLength + starts[ending + 1] - starts[ending];
      }
    }
    this.#count = count;
  }

  #clear(): void {
    this.#firstOf.fill(0);
    this.#count = 1;
  }
}
