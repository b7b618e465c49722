import { MAX_ENDINGS_BYTES, SHARES } from '../budget/memory.js';
import { type Branch, DEAD, DONE } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { GraphWalk } from '../exact/graph-walk.js';
import { outOfRange } from '../support/checks.js';
import { allocateText, copy, LINE_FEED } from './bytes.js';
import { Endings } from './endings.js';
import { type JoinLines, lineJoiner } from './join-lines.js';
import { Speller } from './speller.js';
import { WordBytes } from './word-bytes.js';

const CHUNK_BYTES = 2 ** 16;

export interface LineFormat {
  sorted: boolean;
  separator: string;
  reuseBuffer: boolean;
  maxMemory: number;
}

/** Writes lines into a chunk without making a string for any of them. */
export class LineWriter {
  readonly #builder: GraphBuilder;
  readonly #speller: Speller;
  readonly #wordBytes: WordBytes;
  readonly #endings: Endings;
  readonly #prefix: DataView;
  /** Where each word of the prefix starts. */
  readonly #prefixStarts: number[] = [0];
  readonly #chunk: DataView<ArrayBuffer>;
  readonly #joinLines: JoinLines;
  readonly #reusesChunk: boolean;
  #length = 0;

  constructor(builder: GraphBuilder, { sorted, separator, reuseBuffer, maxMemory }: LineFormat) {
    const { puzzle } = builder;
    this.#builder = builder;
    this.#reusesChunk = reuseBuffer;
    this.#speller = new Speller(builder, sorted);
    const broken = this.#speller.spellings.find((spelling) => spelling.includes('\n'));
    if (broken !== undefined) throw outOfRange('a word in chunks', 'on one line', broken);
    this.#wordBytes = new WordBytes(puzzle, this.#speller.spellings, separator);
    // Rearranged lines share no prefixes or endings, so they come one at a time.
    const cacheBytes = this.#speller.keepsOrder
      ? Math.min(MAX_ENDINGS_BYTES, maxMemory * SHARES.endings)
      : 0;
    this.#endings = new Endings(builder, this.#wordBytes, cacheBytes);
    const { maxLine } = this.#wordBytes;
    this.#prefix = allocateText(maxLine);
    this.#chunk = allocateText(CHUNK_BYTES + Math.max(1, this.#endings.blockLines) * maxLine);
    this.#joinLines = lineJoiner(this.#prefix, this.#endings, this.#chunk);
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  start(branch: Branch): GraphWalk {
    const { blockLines } = this.#endings;
    if (blockLines > 0) this.#endings.refresh();
    return new GraphWalk(this.#builder.graph, branch, blockLines);
  }

  /** Writes lines until the chunk is full, which gives true, or the walk ends. */
  fill(walk: GraphWalk): boolean {
    const { graph, watch } = this.#builder;
    let written = 0;
    while (this.#length < CHUNK_BYTES) {
      const position = walk.next();
      if (position === DEAD) break;
      const lines = graph.solutions(position) | 0;
      written += lines;
      if (!this.#speller.keepsOrder) this.#writeRearranged(walk);
      else if (position === DONE) this.#writeLine(this.#updatePrefix(walk));
      else this.#writeBlock(this.#updatePrefix(walk), position, lines);
    }
    watch.spend(written);
    return this.#length >= CHUNK_BYTES;
  }

  flush(): Uint8Array {
    const chunk = new Uint8Array(this.#chunk.buffer, 0, this.#length);
    this.#wordBytes.finish(chunk);
    this.#length = 0;
    return this.#reusesChunk ? chunk : chunk.slice();
  }

  /** Writes the words of the walk that have changed, and gives the length of them all. */
  #updatePrefix({ words, length, unchanged }: GraphWalk): number {
    const starts = this.#prefixStarts;
    for (let index = unchanged; index < length; index++) {
      starts[index + 1] = this.#wordBytes.write(words[index], this.#prefix, starts[index]);
    }
    return starts[length];
  }

  #writeLine(prefixLength: number): void {
    copy(this.#prefix, 0, this.#chunk, this.#length, prefixLength);
    this.#length += prefixLength;
    this.#chunk.setUint8(this.#length - 1, LINE_FEED);
  }

  #writeBlock(prefixLength: number, position: number, lines: number): void {
    const first = this.#endings.firstOf(position);
    this.#length = this.#joinLines(prefixLength, first, first + lines, this.#length);
  }

  #writeRearranged({ words, length }: GraphWalk): void {
    for (const word of this.#speller.arrange(words.slice(0, length))) {
      this.#length = this.#wordBytes.write(word, this.#chunk, this.#length);
    }
    this.#chunk.setUint8(this.#length - 1, LINE_FEED);
  }
}
