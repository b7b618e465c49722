import { DONE, type Graph } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { Remainder } from '../puzzle/remainder.js';
import { withRoomFor } from '../support/grow.js';
import { allocateText, copy, LINE_FEED } from './bytes.js';
import type { WordBytes } from './word-bytes.js';

/** Longer blocks make the cache too large for the processor's, and shorter ones take more finding. */
const MAX_BLOCK_LINES = 512;
/** The cache has room for this many bytes of text for each ending, whose start takes 4 more. */
const TEXT_PER_ENDING = 8;
/** One block, with the blocks that it is made from, may take this share of the cache. */
const BLOCK_SHARE = 1 / 4;

/**
 * The text of the solutions at small positions, a block of line endings for each. A listing comes to
 * the same position again and again with different first words, and then only has to join two ready
 * pieces for each line.
 */
export class Endings {
  /** Positions with at most this many solutions may be asked for. */
  readonly blockLines: number;
  /** Ending `n` is the `text` from `starts[n]` up to `starts[n + 1]`. Ending 0 is empty. */
  readonly text: DataView;
  readonly starts: Int32Array;
  /** No ending has more bytes than this. */
  longest = 0;
  readonly #graph: Graph;
  readonly #wordBytes: WordBytes;
  /** Past these, the next block might not fit. */
  readonly #fullCount: number;
  readonly #fullText: number;
  /** The first ending of each position, or 0. Its other endings follow that one. */
  #firstOf = new Int32Array(0);
  #count = 1;
  #generation: number;

  constructor({ graph, puzzle }: GraphBuilder, wordBytes: WordBytes, maxBytes: number) {
    // A line brings with it an ending for each of its words.
    const { maxWords, maxLine } = wordBytes;
    const textPerLine = maxWords * maxLine;
    // A small puzzle has little to cache: about a line for each remainder.
    const wanted = (new Remainder(puzzle).span * textPerLine) / TEXT_PER_ENDING;
    const affordable = maxBytes / (TEXT_PER_ENDING + Int32Array.BYTES_PER_ELEMENT);
    const endings = Math.floor(Math.min(wanted, affordable));
    const textBytes = endings * TEXT_PER_ENDING;
    this.blockLines = Math.min(
      MAX_BLOCK_LINES,
      Math.floor((textBytes * BLOCK_SHARE) / textPerLine),
    );
    this.text = allocateText(textBytes);
    this.starts = new Int32Array(endings + 2);
    this.#fullCount = endings - this.blockLines * maxWords;
    this.#fullText = textBytes - this.blockLines * textPerLine;
    this.#graph = graph;
    this.#wordBytes = wordBytes;
    this.#generation = graph.generation;
  }

  /** Catches up with the graph, after it has grown or been cleared. */
  refresh(): void {
    const { generation, size } = this.#graph;
    if (generation !== this.#generation) this.#clear();
    this.#generation = generation;
    this.#firstOf = withRoomFor(this.#firstOf, size);
  }

  /** The first ending of a position other than `DONE`. It is valid until the next call. */
  firstOf(position: number): number {
    return this.#firstOf[position] || this.#addWithDescendants(position);
  }

  #addWithDescendants(position: number): number {
    const graph = this.#graph;
    if (this.#count > this.#fullCount || this.starts[this.#count] > this.#fullText) this.#clear();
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

  /** The endings of a position are each edge's word, before each ending that the edge leads to. */
  #add(position: number): void {
    const graph = this.#graph;
    const wordBytes = this.#wordBytes;
    const { text, starts } = this;
    let count = this.#count;
    let at = starts[count];
    for (let edge = position; graph.solutions(edge) > 0; edge++) {
      const next = graph.next(edge);
      // The endings of DONE are one empty one, which is what ending 0 is.
      const first = this.#firstOf[next];
      const end = (first + graph.solutions(next)) | 0;
      this.#firstOf[edge] = count;
      for (let ending = first; ending < end; ending++) {
        const length = starts[ending + 1] - starts[ending];
        at = wordBytes.write(graph.word(edge), text, at);
        copy(text, starts[ending], text, at, length);
        at += length;
        text.setUint8(at - 1, LINE_FEED);
        this.longest = Math.max(this.longest, at - starts[count]);
        starts[++count] = at;
      }
    }
    this.#count = count;
  }

  #clear(): void {
    this.#firstOf.fill(0);
    this.#count = 1;
    this.longest = 0;
  }
}
