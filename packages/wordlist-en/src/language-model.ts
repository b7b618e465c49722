import { LEVELS } from './format.js';
import {
  BASE,
  BIAS,
  BOUNDARY,
  CLASS_STEP,
  CLASSES,
  CLASSES_START,
  EMPTY,
  FIRST_DIGIT,
  hashWord,
  nextSlot,
  PAIR_STEP,
  PAIRS_START,
  PairField,
  SLOTS,
  UNKNOWN,
  WORD_STEP,
  WordField,
} from './model-format.js';
import { readBytes } from './read-data.js';

/** How likely English words and word pairs are. A cost is minus the natural log of a probability. */
export interface EnglishModel {
  /** The id of the start or the end of a sentence. */
  readonly boundary: number;
  /** A word's id, whatever its letter case. All the words that the model lacks share one id. */
  id(word: string): number;
  /** The cost of a word: on its own, or after another. */
  cost(id: number, previous?: number): number;
  /** The lowest level whose list has the word, or 70 for one that the model lacks. */
  level(id: number): number;
}

let model: EnglishModel | undefined;

/** The model of English, which is loaded by the first call. */
export function englishModel(): EnglishModel {
  model ??= new PackedModel(readBytes('model.txt'));
  return model;
}

class PackedModel implements EnglishModel {
  readonly boundary: number = BOUNDARY;
  readonly #digits: Uint8Array;

  constructor(digits: Uint8Array) {
    this.#digits = digits;
  }

  id(word: string): number {
    if (typeof word !== 'string') throw new TypeError(`word must be a string, not ${String(word)}`);
    const { slot: home, fingerprint } = hashWord(word.toLowerCase().replaceAll('’', "'"));
    for (let slot = home; ; slot = nextSlot(slot)) {
      const stored = this.#read(slot * WordField.End, WordField.Fingerprint, WordField.Level);
      if (stored === fingerprint) return slot;
      if (stored === EMPTY) return UNKNOWN;
    }
  }

  cost(id: number, previous?: number): number {
    const alone = WORD_STEP * this.#read(recordOf(id), WordField.Cost, WordField.Backoff);
    if (previous === undefined) return alone;
    const record = recordOf(previous);
    let low = this.#read(record, WordField.FirstPair, WordField.End);
    let high = this.#read(record + WordField.End, WordField.FirstPair, WordField.End);
    while (low < high) {
      const middle = (low + high) >>> 1;
      const pair = PAIRS_START + middle * PairField.End;
      const second = this.#read(pair, PairField.Second, PairField.Cost);
      if (second === id) return PAIR_STEP * this.#read(pair, PairField.Cost, PairField.End);
      if (second < id) low = middle + 1;
      else high = middle;
    }
    const backoff = WORD_STEP * this.#read(record, WordField.Backoff, WordField.FirstClass) - BIAS;
    const row = this.#read(record, WordField.FirstClass, WordField.SecondClass);
    const column = this.#read(recordOf(id), WordField.SecondClass, WordField.FirstPair);
    const classes = CLASS_STEP * this.#read(CLASSES_START + row * CLASSES + column, 0, 1) - BIAS;
    return alone + classes + backoff;
  }

  level(id: number): number {
    return LEVELS[this.#read(recordOf(id), WordField.Level, WordField.Cost)];
  }

  #read(record: number, start: number, end: number): number {
    const digits = this.#digits;
    let value = 0;
    for (let at = record + start; at < record + end; at++) {
      value = value * BASE + digits[at] - FIRST_DIGIT;
    }
    return value;
  }
}

function recordOf(id: number): number {
  if (Number.isInteger(id) && id >= 0 && id < SLOTS) return id * WordField.End;
  throw new RangeError(`an id must be a number that the model gave, not ${String(id)}`);
}
