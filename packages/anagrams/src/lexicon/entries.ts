import type { WordList } from '@x/wordlist';
import type { Watch } from '../budget/watch.js';
import { wrongType } from '../support/checks.js';

/** The entries of one list as it gave them, read once. */
export class Entries {
  readonly #source: Iterable<string>;
  readonly #read: string[] = [];
  #unread: Iterator<string> | undefined;
  #isWhole = false;
  /** A generator that has thrown looks empty the next time, so its error has to be kept. */
  #failure: { error: unknown } | undefined;

  constructor(source: Iterable<string>) {
    this.#source = source;
    // These could change later. Any other iterable is read only when its words are needed.
    if (Array.isArray(source) || source instanceof Set) {
      this.#read = Array.from(source);
      const wrong = this.#read.findIndex((entry) => typeof entry !== 'string');
      if (wrong >= 0) throw notAString(wrong, this.#read[wrong]);
      this.#isWhole = true;
    }
  }

  /** All of them. If the watch stops the reading, the next call carries on. */
  all(watch: Watch): readonly string[] | WordList {
    if (isWordList(this.#source)) return this.#source;
    if (this.#failure) throw this.#failure.error;
    while (!this.#isWhole) {
      this.#readNext();
      watch.spend(1);
    }
    return this.#read;
  }

  /** The count that the list's file gave for an entry, if any. */
  frequency(entry: string): number | undefined {
    return (this.#source as Partial<WordList>).frequency?.(entry);
  }

  #readNext(): void {
    try {
      this.#unread ??= this.#source[Symbol.iterator]();
      const { done, value } = this.#unread.next();
      if (done) this.#isWhole = true;
      else if (typeof value === 'string') this.#read.push(value);
      else throw notAString(this.#read.length, value);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}

/** It may be from another copy of its package, which `instanceof` would not know. */
export function isWordList(list: Iterable<string>): list is WordList {
  return Object.prototype.toString.call(list) === '[object WordList]';
}

function notAString(position: number, entry: unknown): Error {
  return wrongType(`word ${position + 1} of a list`, 'a string', entry);
}
