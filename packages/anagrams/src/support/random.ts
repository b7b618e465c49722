/** Scrambles 32 bits so that each affects all of the result. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

const TWO_TO_32 = 2 ** 32;
const GOLDEN_RATIO = 0x9e3779b9;

/** A stream of random numbers that is the same for the same seed. */
export class Random {
  readonly #low: number;
  readonly #high: number;
  #counter = 0;

  constructor(seed: number = Math.floor(Math.random() * 2 ** 53)) {
    this.#low = mix(seed + GOLDEN_RATIO);
    this.#high = mix(Math.floor(seed / TWO_TO_32) ^ this.#low);
  }

  uint32(): number {
    this.#counter = (this.#counter + GOLDEN_RATIO) | 0;
    return mix(mix(this.#counter ^ this.#low) + this.#high);
  }

  /** At least 0 and below 1. */
  fraction(): number {
    return this.uint32() / TWO_TO_32;
  }

  /** Each whole number below the bound is equally likely. */
  below(bound: bigint): bigint {
    const bits = bound.toString(2).length;
    for (;;) {
      let value = 0n;
      for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(this.uint32());
      value = BigInt.asUintN(bits, value);
      if (value < bound) return value;
    }
  }
}
