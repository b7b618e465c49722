import { SHARES } from '../budget/memory.js';
import { type Branch, DEAD } from '../exact/graph.js';
import type { GraphBuilder } from '../exact/graph-builder.js';
import { GraphWalk } from '../exact/graph-walk.js';
import { outOfRange } from '../support/checks.js';
import { allocateText, LINE_FEED, WordBytes } from './bytes.js';
import { Endings, GRAIN } from './endings.js';
import { Speller } from './speller.js';

const CHUNK_BYTES = 2 ** 16;
/** Lines that are slow to come are not held back for longer than this many steps of searching. */
const STEPS_BETWEEN_FLUSHES = 2 ** 16;

interface Format {
  sorted: boolean;
  separator: string;
  reuseBuffer: boolean;
  maxMemory: number;
}

/** The anagrams of some branches as chunks of whole UTF-8 lines. */
export function* chunksOf(
  builder: GraphBuilder,
  branches: Iterable<Branch>,
  format: Format,
): Generator<Uint8Array, void> {
  const { watch } = builder;
  const writer = new LineWriter(builder, format);
  let flushed = -Infinity;
  try {
    for (const branch of branches) {
      const walk = writer.start(branch);
      while (writer.fill(walk)) {
        yield writer.flush();
        flushed = watch.steps;
      }
      if (writer.isEmpty || watch.steps - flushed < STEPS_BETWEEN_FLUSHES) continue;
      yield writer.flush();
      flushed = watch.steps;
    }
  } catch (error) {
    // What was found before a timeout is not lost.
    if (!writer.isEmpty) yield writer.flush();
    throw error;
  }
  if (!writer.isEmpty) yield writer.flush();
}

/** Writes lines into a chunk without making a string for any of them. */
class LineWriter {
  readonly #builder: GraphBuilder;
  readonly #speller: Speller;
  readonly #wordBytes: WordBytes;
  /** Sorted lines share no prefixes, so they have no use for this. */
  readonly #endings: Endings | undefined;
  readonly #prefix: DataView;
  /** Where each word of the prefix starts. */
  readonly #prefixStarts: number[] = [0];
  readonly #chunk: DataView<ArrayBuffer>;
  readonly #reusesChunk: boolean;
  #length = 0;

  constructor(builder: GraphBuilder, { sorted, separator, reuseBuffer, maxMemory }: Format) {
    const { puzzle, graph } = builder;
    const maxWords = Math.ceil(puzzle.letterCount / puzzle.shortest) + puzzle.included.length;
    this.#builder = builder;
    this.#reusesChunk = reuseBuffer;
    this.#speller = new Speller(puzzle, sorted);
    const broken = this.#speller.spellings.find((spelling) => spelling.includes('\n'));
    if (broken !== undefined) throw outOfRange('a word in chunks', 'on one line', broken);
    this.#wordBytes = new WordBytes(this.#speller.spellings, separator, maxWords);
    this.#endings = sorted
      ? undefined
      : new Endings(graph, this.#wordBytes, maxMemory * SHARES.endings);
    this.#prefix = allocateText(this.#wordBytes.maxLine);
    this.#chunk = allocateText(CHUNK_BYTES + GRAIN * this.#wordBytes.maxLine);
  }

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  start(branch: Branch): GraphWalk {
    this.#endings?.refresh();
    return new GraphWalk(this.#builder.graph, branch, this.#endings ? GRAIN : 0);
  }

  /** Writes lines until the chunk is full, which gives true, or the walk ends. */
  fill(walk: GraphWalk): boolean {
    const { graph, watch } = this.#builder;
    let lines = 0;
    while (this.#length < CHUNK_BYTES) {
      const position = walk.next();
      if (position === DEAD) break;
      lines += graph.solutions(position);
      if (this.#endings) this.#writeBlock(walk, position, this.#endings);
      else this.#writeSorted(walk);
    }
    watch.spend(lines);
    return this.#length >= CHUNK_BYTES;
  }

  flush(): Uint8Array {
    const chunk = new Uint8Array(this.#chunk.buffer, 0, this.#length);
    this.#wordBytes.finish(chunk);
    this.#length = 0;
    return this.#reusesChunk ? chunk : chunk.slice();
  }

  #writeBlock({ words, length, unchanged }: GraphWalk, position: number, endings: Endings): void {
    const starts = this.#prefixStarts;
    for (let index = unchanged; index < length; index++) {
      starts[index + 1] = this.#wordBytes.write(words[index], this.#prefix, starts[index]);
    }
    this.#length = endings.writeLines(
      position,
      this.#prefix,
      starts[length],
      this.#chunk,
      this.#length,
    );
  }

  #writeSorted({ words, length }: GraphWalk): void {
    for (const word of this.#speller.arrange(words.slice(0, length))) {
      this.#length = this.#wordBytes.write(word, this.#chunk, this.#length);
    }
    this.#chunk.setUint8(this.#length - 1, LINE_FEED);
  }
}
