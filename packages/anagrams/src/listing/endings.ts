import { DEAD, DONE, type Graph } from '../search/graph.js';
import { withRoomFor } from '../search/grow.js';
import { Walk } from '../search/walk.js';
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

const MAX_TEXT_BYTES = 2 ** 24;

/**
 * The text of the solutions at small positions. A listing comes to the same position again and
 * again with different first words, and then only has to join two ready pieces for each line.
 */
export class Endings {
  readonly #graph: Graph;
  readonly #wordBytes: WordBytes;
  readonly #maxBytes: number;
  #text: DataView<ArrayBuffer> = allocateText(0);
  /** Ending `n` is the text from `#starts[n]` up to `#starts[n + 1]`. There is no ending 0. */
  #starts = new Int32Array(2);
  /** The first ending of each position, or 0. Its other endings follow that one. */
  #firstOf = new Int32Array(0);
  #count = 1;
  #generation: number;

  constructor(graph: Graph, wordBytes: WordBytes, maxBytes: number) {
    this.#graph = graph;
    this.#wordBytes = wordBytes;
    this.#maxBytes = Math.min(MAX_TEXT_BYTES, maxBytes);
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
    const first = this.#firstOf[position] || this.#add(position);
    const end = (first + this.#graph.solutions(position)) | 0;
    return joinLines(prefix, prefixLength, this.#text, this.#starts, first, end, target, start);
  }

  /** Caches the text of all the small positions in a node: the later ones' is the end of the first's. */
  #add(position: number): number {
    const graph = this.#graph;
    let earliest = position;
    while (isSmall(graph.solutions(earliest - 1))) earliest--;

    if (this.#starts[this.#count] > this.#maxBytes) this.#clear();
    const bytes = this.#starts[this.#count] + GRAIN * this.#wordBytes.maxLine;
    this.#text = textWithRoomFor(this.#text, bytes);
    this.#starts = withRoomFor(this.#starts, this.#count + GRAIN + 1);
    const walk = new Walk(graph, { words: [], position: earliest }, 0);
    let at = this.#starts[this.#count];
    while (walk.next() !== DEAD) {
      for (let index = 0; index < walk.length; index++) {
        at = this.#wordBytes.write(walk.words[index], this.#text, at);
      }
      this.#text.setUint8(at - 1, LINE_FEED);
      this.#starts[++this.#count] = at;
    }
    for (let edge = earliest; graph.solutions(edge) > 0; edge++) {
      this.#firstOf[edge] = this.#count - graph.solutions(edge);
    }
    return this.#firstOf[position];
  }

  #clear(): void {
    this.#firstOf.fill(0);
    this.#count = 1;
  }
}

function isSmall(solutions: number): boolean {
  return solutions > 0 && solutions <= GRAIN;
}
