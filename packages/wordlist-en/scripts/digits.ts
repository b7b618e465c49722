import { BASE, FIRST_DIGIT, PAIR_STEP, PairField } from '../src/model-format.js';

/** A number, rounded, in so many of the model's digits. */
export function digits(value: number, width: number): string {
  let text = '';
  let rest = Math.round(value);
  for (; text.length < width; rest = Math.floor(rest / BASE)) {
    text = String.fromCharCode(FIRST_DIGIT + (rest % BASE)) + text;
  }
  if (rest !== 0) throw new RangeError(`${value} does not fit in ${width} digits`);
  return text;
}

/** The nearest number that one digit holds. */
export function nearestDigit(value: number): string {
  return digits(Math.max(0, Math.min(BASE - 1, value)), 1);
}

/** The record of a pair or a triple: its last word, and how likely that is. */
export function followerRecord(id: number, probability: number): string {
  return digits(id, PairField.Cost) + nearestDigit(-Math.log(probability) / PAIR_STEP);
}
