import { JudyL } from '@x/judy/l';
import type { Keys } from './keys.js';
import type { Remainder } from './remainder.js';

/** What the memo gives for a remainder that it has not stored. */
export const UNKNOWN = 0;

const MAX_DIRECT_SLOTS = 2 ** 23;

/**
 * A positive integer for each remainder. `focus` picks a remainder; the other methods then speak
 * of that one, or of what a word leaves of it.
 */
export class Memo {
  readonly #keys: Keys;
  readonly #direct: Int32Array;
  readonly #narrow = new JudyL<number>();
  readonly #wide = new Map<string, number>();
  readonly #letters: Float64Array;
  readonly #key: Float64Array;
  #remainder: Remainder | undefined;

  constructor(keys: Keys, directBytes: number) {
    const slots = Math.min(
      keys.range,
      MAX_DIRECT_SLOTS,
      directBytes / Int32Array.BYTES_PER_ELEMENT,
    );
    this.#keys = keys;
    this.#direct = new Int32Array(keys.limbs === 1 ? slots : 0);
    this.#letters = new Float64Array(keys.limbs);
    this.#key = new Float64Array(keys.limbs);
  }

  get bytes(): number {
    return this.#direct.byteLength + this.#narrow.memUsed() + 100 * this.#wide.size;
  }

  focus(remainder: Remainder): void {
    this.#remainder = remainder;
    this.#keys.writeLetters(remainder, this.#letters);
  }

  get(): number {
    this.#keyOfFocus();
    return this.#lookUp();
  }

  getAfter(word: number): number {
    const keys = this.#keys;
    const key = this.#key;
    for (let limb = 0; limb < key.length; limb++) {
      key[limb] = this.#letters[limb] - keys.ofWords[word * key.length + limb];
    }
    if (keys.hasRules) key[0] += keys.rulesDigitAfter(this.#remainder as Remainder, word);
    return this.#lookUp();
  }

  set(value: number): void {
    this.#keyOfFocus();
    const key = this.#key[0];
    if (key < this.#direct.length) this.#direct[key] = value;
    else if (this.#key.length === 1) this.#narrow.set(key, value);
    else this.#wide.set(this.#key.join(), value);
  }

  #keyOfFocus(): void {
    for (let limb = 0; limb < this.#key.length; limb++) this.#key[limb] = this.#letters[limb];
    this.#key[0] += this.#keys.rulesDigit(this.#remainder as Remainder);
  }

  #lookUp(): number {
    const key = this.#key[0];
    if (key < this.#direct.length) return this.#direct[key | 0];
    if (this.#key.length === 1) return this.#narrow.get(key) ?? UNKNOWN;
    return this.#wide.get(this.#key.join()) ?? UNKNOWN;
  }
}
