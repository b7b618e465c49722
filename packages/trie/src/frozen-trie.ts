import { type FromBytesOptions, Kind, load } from '@x/collections';
import { checkIterable, checkString, indexWithin } from './arguments.js';
import { Automaton } from './frozen/automaton.js';
import { SetCollection } from './set-collection.js';
import { Trie, trieOf } from './trie.js';

/** A `Trie` that cannot change, and answers straight from the bytes that `toBytes` gives. */
export class FrozenTrie extends SetCollection<FrozenTrie> {
  readonly #automaton: Automaton;

  private constructor(automaton: Automaton) {
    if (!(automaton instanceof Automaton)) {
      throw new TypeError('Make a FrozenTrie with FrozenTrie.from or .fromBytes, not with new');
    }
    super(automaton, (store) => FrozenTrie.from(trieOf(store)));
    this.#automaton = automaton;
  }

  /** A frozen trie of these words, in any order. */
  static from(words: Iterable<string>): FrozenTrie {
    checkIterable('words', words);
    return FrozenTrie.fromBytes((words instanceof Trie ? words : new Trie(words)).toBytes());
  }

  /** Checks the bytes of a saved trie, and reads them in place. They must not change afterwards. */
  static fromBytes(bytes: Uint8Array, options?: FromBytesOptions): FrozenTrie {
    return new FrozenTrie(new Automaton(Kind.Trie, load(Kind.Trie, bytes, options)).check());
  }

  /** The word at this place in sorted order, or `undefined`. A negative index counts from the end. */
  at(index: number): string | undefined {
    const place = indexWithin(index, this.#automaton.size);
    return place < 0 ? undefined : this.#automaton.keyAt(place);
  }

  /** The word's place in sorted order, or -1. */
  indexOf(word: string): number {
    checkString('word', word);
    return this.#automaton.find(word);
  }

  /** Another frozen trie over the same bytes. */
  clone(): FrozenTrie {
    return new FrozenTrie(this.#automaton);
  }

  /** The name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'FrozenTrie';
  }
}
