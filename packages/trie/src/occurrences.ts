import type { Path } from './path.js';
import { inheritIteratorHelpers } from './results.js';
import type { Source } from './source.js';

/** Turns a key that stands at an index of a text, and its slot, into what the caller sees. */
export type OccurrenceReader<Result> = (
  word: string,
  index: number,
  slot: number,
  source: Source,
) => Result;

/** Every key in a text, lazily. It follows the text down from the root at each index in turn. */
export class Occurrences<Result> implements IterableIterator<Result> {
  static {
    inheritIteratorHelpers(Occurrences.prototype);
  }

  readonly #source: Source;
  readonly #text: string;
  readonly #read: OccurrenceReader<Result>;
  #version: number = 0;
  #path: Path;
  /** Where in the text the path starts, how deep it got, and the next length to try. */
  #index: number = 0;
  #depth: number = 0;
  #length: number = 0;

  constructor(source: Source, text: string, read: OccurrenceReader<Result>) {
    this.#source = source;
    this.#text = text;
    this.#read = read;
    this.#version = source.version;
    this.#path = source.path();
  }

  next(): IteratorResult<Result, undefined> {
    if (this.#version !== this.#source.version) this.#catchUp();
    const text = this.#text;
    const path = this.#path;
    for (let index = this.#index; index <= text.length; index = ++this.#index) {
      if (this.#length === 0) this.#depth = path.follow(0, text, index);
      for (let length = this.#length; length <= this.#depth; length++) {
        const slot = path.slotAt(length);
        if (slot < 0) continue;
        this.#length = length + 1;
        const word = text.slice(index, index + length);
        return { value: this.#read(word, index, slot, this.#source), done: false };
      }
      this.#length = 0;
    }
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #catchUp(): void {
    this.#version = this.#source.version;
    this.#path = this.#source.path();
    this.#depth = this.#path.follow(0, this.#text, this.#index);
  }
}
