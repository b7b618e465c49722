import { addToWord, bitsBelow, countBits, highestBit, lowestBit } from './bits.js';

/*
 * A set of digits, 0 to 255, at the head of a bitmap leaf or branch. The node packs one item for
 * each digit behind it, in order.
 *
 *   | 8 words of 32 bits | for each word, the digits in the words before it: 8 x 1 |
 */
export const enum Bitmap {
  Words = 8,
  Ranks = 32,
  Bytes = 40,
}

export function wordAt(view: DataView, bitmap: number, word: number): number {
  return view.getInt32(bitmap + word * 4, true);
}

export function hasDigit(view: DataView, bitmap: number, digit: number): boolean {
  return (wordAt(view, bitmap, digit >>> 5) & (1 << digit)) !== 0;
}

/** How many digits of the set are below this one. */
export function digitsBelow(view: DataView, bitmap: number, digit: number): number {
  const word = digit >>> 5;
  const inWord = countBits(wordAt(view, bitmap, word) & bitsBelow(digit));
  return view.getUint8(bitmap + Bitmap.Ranks + word) + inWord;
}

export function digitCount(view: DataView, bitmap: number): number {
  const last = Bitmap.Words - 1;
  return view.getUint8(bitmap + Bitmap.Ranks + last) + countBits(wordAt(view, bitmap, last));
}

/** The digit that has `index` digits below it. */
export function nthDigit(view: DataView, bitmap: number, index: number): number {
  let word = Bitmap.Words - 1;
  while (view.getUint8(bitmap + Bitmap.Ranks + word) > index) word--;
  let bits = wordAt(view, bitmap, word);
  for (let skip = index - view.getUint8(bitmap + Bitmap.Ranks + word); skip > 0; skip--) {
    bits &= bits - 1;
  }
  return word * 32 + lowestBit(bits);
}

/** The lowest digit above this one, of a set that has such a digit. */
export function nextDigit(view: DataView, bitmap: number, digit: number): number {
  let word = (digit + 1) >>> 5;
  let bits = wordAt(view, bitmap, word) & ~bitsBelow(digit + 1);
  while (bits === 0) bits = wordAt(view, bitmap, ++word);
  return word * 32 + lowestBit(bits);
}

/** Adds a digit that is absent (`change` is 1), or removes one that is present (-1). */
export function changeDigit(view: DataView, bitmap: number, digit: number, change: number): void {
  const word = digit >>> 5;
  view.setInt32(bitmap + word * 4, wordAt(view, bitmap, word) ^ (1 << digit), true);
  // The ranks of all later words change, four in one addition. None passes 224, so none carries.
  const ones = 0x01010100 << (word * 8);
  const ranks = bitmap + Bitmap.Ranks;
  if (word < 4) addToWord(view, ranks, change * ones);
  addToWord(view, ranks + 4, change * (word < 4 ? 0x01010101 : ones));
}

/** The nearest absent digit from `digit` on, in the direction of `step`; else 256 or -1. */
export function absentDigit(view: DataView, bitmap: number, digit: number, step: number): number {
  let mask = step > 0 ? ~bitsBelow(digit) : bitsBelow(digit) | (1 << digit);
  for (let word = digit >>> 5; word >= 0 && word < Bitmap.Words; word += step, mask = -1) {
    const absent = ~wordAt(view, bitmap, word) & mask;
    if (absent !== 0) return word * 32 + (step > 0 ? lowestBit(absent) : highestBit(absent));
  }
  return step > 0 ? 256 : -1;
}

/** Where the digits of a new leaf are gathered. Uses never nest, so all trees share it. */
export const digitWords: Int32Array = new Int32Array(Bitmap.Words);

export function addToDigitWords(digit: number): void {
  digitWords[digit >>> 5] |= 1 << digit;
}

/** Writes the digits in `words`, and gives how many they are. */
export function writeBitmap(view: DataView, bitmap: number, words: Int32Array): number {
  let rank = 0;
  for (let word = 0; word < Bitmap.Words; word++) {
    view.setUint8(bitmap + Bitmap.Ranks + word, rank);
    view.setInt32(bitmap + word * 4, words[word], true);
    rank += countBits(words[word]);
  }
  return rank;
}
