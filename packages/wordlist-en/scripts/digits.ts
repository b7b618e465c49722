import { BASE, digits } from '@x/word-data';
import { PAIR_STEP, PairField } from '../src/model-format.js';

/** The nearest number that one digit holds. */
export function nearestDigit(value: number): string {
  return digits(Math.max(0, Math.min(BASE - 1, value)), 1);
}

/** The record of a pair or a triple: its last word, and how likely that is. */
export function followerRecord(id: number, probability: number): string {
  return digits(id, PairField.Cost) + nearestDigit(-Math.log(probability) / PAIR_STEP);
}
