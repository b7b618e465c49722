// The model is two files, each one line of text that is read in place, so it costs nothing to open.
// Every number in them is a fixed count of base-57 digits, from # to [.
//
// model.txt:
//   a hash table of SLOTS words, and one more record that ends the last word's pairs:
//     fingerprint 4 | level 1 | cost 2 | backoff 2 | class as first 2 | as second 2 | first pair 4
//   then a table of CLASSES by CLASSES:
//     cost of a word of one class after a word of another 1
//   then the pairs, by first word and then by second:
//     slot of the second word 3 | cost 1
//
// A word's id is its slot. A pair that is not listed costs the second word's own cost, plus the cost
// of their classes, plus the first word's backoff.
//
// triples.txt, in which a context is the first two words of some triples:
//   for each slot, and one more:
//     the first context that starts with its word 4
//   the contexts, by first word and then by second, and one more that ends the last one's triples:
//     slot of the second word 3 | backoff 1 | first triple 4
//   the triples, by context and then by third word, laid out as pairs are
//
// A triple that is not listed costs what its last two words do as a pair, plus its context's backoff.

import { BASE } from '@x/word-data';

export const SLOTS = 56_000;
/** The slots of the start or end of a sentence, and of all the words that the model lacks. */
export const BOUNDARY = 0;
export const UNKNOWN = 1;
const FIRST_WORD_SLOT = 2;
/** The fingerprint of a slot with no word. */
export const EMPTY = 0;

/** Where each field of a word starts. It ends where the next one starts. */
export const enum WordField {
  Fingerprint = 0,
  Level = 4,
  Cost = 5,
  Backoff = 7,
  FirstClass = 9,
  SecondClass = 11,
  FirstPair = 13,
  End = 17,
}

export const enum PairField {
  Second = 0,
  Cost = 3,
  End = 4,
}

export const enum ContextField {
  Second = 0,
  Backoff = 3,
  FirstTriple = 4,
  End = 8,
}

export const FIRST_CONTEXT_DIGITS = 4;
export const CONTEXTS_START = (SLOTS + 1) * FIRST_CONTEXT_DIGITS;

export const CLASSES = 128;
export const CLASSES_START = (SLOTS + 1) * WordField.End;
export const PAIRS_START = CLASSES_START + CLASSES * CLASSES;

/** Nats per step of a word's cost or backoff, of a pair's cost, and of a pair of classes'. */
export const WORD_STEP = 0.02;
export const PAIR_STEP = 0.3;
export const CLASS_STEP = 0.2;
/** Backoffs and the costs of classes can be negative, so they are stored with this added. */
export const BIAS = 6;
/** The same two for the backoff of a context. */
export const CONTEXT_STEP = 0.1;
export const CONTEXT_BIAS = 1;

/** Where to start looking for a word, and the fingerprint to look for. */
export function hashWord(word: string): { slot: number; fingerprint: number } {
  let first = 0x811c9dc5;
  let second = 0;
  for (let at = 0; at < word.length; at++) {
    first = Math.imul(first ^ word.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ word.charCodeAt(at), 0x2c1b3c6d);
  }
  return {
    slot: FIRST_WORD_SLOT + ((first >>> 2) % (SLOTS - FIRST_WORD_SLOT)),
    fingerprint: 1 + ((second >>> 2) % (BASE ** WordField.Level - 1)),
  };
}

export function nextSlot(slot: number): number {
  return slot + 1 < SLOTS ? slot + 1 : FIRST_WORD_SLOT;
}
