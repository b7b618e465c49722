import { LeanByteJudyHS } from '@x/judy/hs/lean';
import { LeanJudyL } from '@x/judy/l/lean';
import type { Remainder } from '../puzzle/remainder.js';
import type { RemainderKeys } from '../puzzle/remainder-keys.js';

/** What the memo gives for a remainder that it has not stored. */
export const UNKNOWN = 0;

const MAX_DIRECT_SLOTS = 2 ** 23;

/** How many keys a memo of so many bytes should hold in its plain array. */
export function directSlotsFor(keys: RemainderKeys, maxBytes: number): number {
  const affordable = Math.floor(maxBytes / 2 / Float64Array.BYTES_PER_ELEMENT);
  return keys.limbs === 1 ? Math.min(keys.range, MAX_DIRECT_SLOTS, affordable) : 0;
}

/**
 * A positive number for each remainder. `focus` picks a remainder; the other methods then speak of
 * that one, or of what a word leaves of it.
 *
 * Keys go in a JudyL, or a ByteJudyHS if they have several limbs. Only the lowest, which are dense
 * and looked up most, index a plain array instead: the anagram benchmark shows that it makes the
 * whole search well over 20% faster, which is worth a second table.
 */
export class Memo {
  readonly #keys: RemainderKeys;
  readonly #direct: Float64Array;
  #sparseBytes: number;
  #narrow: LeanJudyL<number> | undefined;
  #wide: LeanByteJudyHS<number> | undefined;
  /** The key of the letters in focus, and the key being looked up. */
  readonly #letters: Float64Array;
  readonly #key: Float64Array;
  readonly #keyBytes: Uint8Array;
  #remainder: Remainder | undefined;

  /** `sparseBytes` is how much it may hold besides the plain array. */
  constructor(keys: RemainderKeys, direct: Float64Array, sparseBytes: number) {
    this.#keys = keys;
    this.#direct = direct;
    this.#sparseBytes = sparseBytes;
    this.#letters = new Float64Array(keys.limbs);
    this.#key = new Float64Array(keys.limbs);
    this.#keyBytes = new Uint8Array(this.#key.buffer);
  }

  /** How many more bytes it may take. */
  get room(): number {
    return this.#sparseBytes - (this.#narrow?.memUsed() ?? 0) - (this.#wide?.memUsed() ?? 0);
  }

  /** Takes from its room for something that a value stands for. */
  charge(bytes: number): void {
    this.#sparseBytes -= bytes;
  }

  focus(remainder: Remainder): void {
    this.#remainder = remainder;
    this.#keys.writeLetters(remainder, this.#letters);
  }

  get(): number {
    this.#keyOfFocus();
    return this.#lookUp();
  }

  /** The value for what is left after taking a word this many times. */
  getAfter(word: number, times: number): number {
    const keys = this.#keys;
    const key = this.#key;
    for (let limb = 0; limb < key.length; limb++) {
      key[limb] = this.#letters[limb] - times * keys.ofWords[word * key.length + limb];
    }
    if (keys.hasRules) key[0] += keys.rulesDigitAfter(this.#remainder as Remainder, word, times);
    return this.#lookUp();
  }

  /** Writes the value after each of some words, and returns where it met the first unknown one. */
  getAfterEach(words: Int32Array, values: Float64Array, start: number, end: number): number {
    const { ofWords, hasRules } = this.#keys;
    const direct = this.#direct;
    const key = this.#letters[0];
    // Taking a word only lowers a key, so then every one of them is in the direct table.
    const isDirect = !hasRules && key < direct.length;
    for (let at = start; at < end; at++) {
      const value = isDirect ? direct[(key - ofWords[words[at]]) | 0] : this.getAfter(words[at], 1);
      if (value === UNKNOWN) return at;
      values[at] = value;
    }
    return end;
  }

  set(value: number): void {
    this.#keyOfFocus();
    const key = this.#key[0];
    if (key < this.#direct.length) {
      this.#direct[key | 0] = value;
    } else if (this.#key.length === 1) {
      this.#narrow ??= new LeanJudyL();
      this.#narrow.set(key, value);
    } else {
      this.#wide ??= new LeanByteJudyHS();
      this.#wide.set(this.#keyBytes, value);
    }
  }

  #keyOfFocus(): void {
    for (let limb = 0; limb < this.#key.length; limb++) this.#key[limb] = this.#letters[limb];
    this.#key[0] += this.#keys.rulesDigit(this.#remainder as Remainder);
  }

  #lookUp(): number {
    const key = this.#key[0];
    if (key < this.#direct.length) return this.#direct[key | 0];
    if (this.#key.length === 1) return this.#narrow?.get(key) ?? UNKNOWN;
    return this.#wide?.get(this.#keyBytes) ?? UNKNOWN;
  }
}
