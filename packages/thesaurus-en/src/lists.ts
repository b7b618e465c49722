import { BASE, FIRST_DIGIT } from '@x/word-data';
import { LENGTH_DIGITS, NUMBER_DIGITS, type PackedLists, weightOf } from './format.js';

const WEIGHTS = Float64Array.from({ length: BASE }, (_, digit) => weightOf(digit));

/** Reads `PackedLists`. List `n` has the places from `starts[n]` up to `starts[n + 1]`. */
export class Lists {
  readonly starts: Int32Array;
  readonly #numbers: string;
  readonly #commonness: string;

  /** Without `commonness`, every weight is 1. */
  constructor([lengths, numbers]: PackedLists, commonness: string = '') {
    this.starts = startsOf(lengths);
    this.#numbers = numbers;
    this.#commonness = commonness;
  }

  get size(): number {
    return this.starts.length - 1;
  }

  numberAt(place: number): number {
    const text = this.#numbers;
    const at = place * NUMBER_DIGITS;
    return (digitAt(text, at) * BASE + digitAt(text, at + 1)) * BASE + digitAt(text, at + 2);
  }

  weightAt(place: number): number {
    return this.#commonness === '' ? 1 : WEIGHTS[digitAt(this.#commonness, place)];
  }

  weightOfList(list: number): number {
    const { starts } = this;
    if (this.#commonness === '') return starts[list + 1] - starts[list];
    let total = 0;
    for (let place = starts[list]; place < starts[list + 1]; place++) total += this.weightAt(place);
    return total;
  }
}

/** Where each item starts, from their lengths. The last number is where they all end. */
export function startsOf(lengths: string): Int32Array {
  const starts = new Int32Array(lengths.length / LENGTH_DIGITS + 1);
  for (let item = 1, at = 0, start = 0; at < lengths.length; item++, at += LENGTH_DIGITS) {
    start += digitAt(lengths, at) * BASE + digitAt(lengths, at + 1);
    starts[item] = start;
  }
  return starts;
}

/** The places of one item. */
export function placesOf(starts: Int32Array, item: number): number[] {
  return Array.from({ length: starts[item + 1] - starts[item] }, (_, at) => starts[item] + at);
}

export function digitAt(text: string, at: number): number {
  return text.charCodeAt(at) - FIRST_DIGIT;
}
