// A map whose values are all numbers stores a tree of maxima after them, in the same form.
//
//   | tier 0: the values | tier 1: the highest of each 16 of tier 0 | tier 2 | … |
//
// The last tier is the first that has at most 16 numbers.

import { type ByteWriter, damaged, numberAt, type ValueForm, writeNumber } from '@x/collections';
import { outranks } from '../ranking.js';

export const FAN_OUT = 16;

/** The values and their maxima, where they are stored. */
export class Maxima {
  /** By tier, how many numbers it has. */
  readonly #counts: number[];
  /** How many bytes follow the values. */
  readonly length: number = 0;
  /** A writer replaces its view as it grows. */
  readonly #holder: { readonly view: DataView };
  readonly #form: ValueForm;
  readonly #starts: number[];

  constructor(holder: { readonly view: DataView }, form: ValueForm, start: number, size: number) {
    this.#holder = holder;
    this.#form = form;
    this.#counts = [size];
    this.#starts = [start];
    for (let count = size; count > FAN_OUT; ) {
      count = Math.ceil(count / FAN_OUT);
      this.#counts.push(count);
      this.#starts.push(start + size * form + this.length);
      this.length += count * form;
    }
  }

  at(tier: number, index: number): number {
    return numberAt(this.#holder.view, this.#form, this.#starts[tier] + index * this.#form);
  }

  /** Appends the maxima to the values, which must be the last thing written. */
  write(out: ByteWriter): void {
    this.#forEachBlock((highest) => writeNumber(out, this.#form, highest));
  }

  check(): void {
    this.#forEachBlock((highest, tier, index) => {
      if (!Object.is(highest, this.at(tier, index))) throw damaged('a maximum is wrong');
    });
  }

  /** Calls back, in stored order, with what each maximum should be. */
  #forEachBlock(visit: (highest: number, tier: number, index: number) => void): void {
    const counts = this.#counts;
    for (let tier = 1; tier < counts.length; tier++) {
      for (let index = 0; index < counts[tier]; index++) {
        visit(this.#highestUnder(tier, index), tier, index);
      }
    }
  }

  #highestUnder(tier: number, index: number): number {
    const end = Math.min((index + 1) * FAN_OUT, this.#counts[tier - 1]);
    let highest = Number.NaN;
    for (let below = index * FAN_OUT; below < end; below++) {
      const value = this.at(tier - 1, below);
      if (outranks(value, highest)) highest = value;
    }
    return highest;
  }
}
