import type { Word } from '../lexicon/cascade.js';
import { tally } from '../text/letters.js';

/** What an anagram must satisfy besides using up the letters. Included words are not counted. */
export interface Rules {
  minWords: number;
  maxWords: number;
  repeats: boolean;
  /** If set, some word must come from this list of the cascade. */
  newList: number | undefined;
}

/**
 * The letters of one search and the words that fit them, as numbers.
 *
 * Letters are numbered from rarest to commonest among the words. Words are numbered by their rarest
 * letter, and then from longest to shortest; the words of one rarest letter are its bucket. A search
 * tries only the bucket of the rarest letter left and never goes back to a lower word, so it meets
 * each anagram once, as an ascending sequence of word numbers.
 */
export class Puzzle {
  readonly rules: Rules;
  /** The words to choose from, followed by the included ones. */
  readonly words: readonly Word[];
  /** How many words there are to choose from. */
  readonly choices: number;
  /** The numbers of the included words, with which every anagram starts. */
  readonly included: readonly number[];
  /** How many of each letter there are. */
  readonly counts: Int32Array;
  readonly letterCount: number;
  readonly lengths: Int32Array;
  readonly shortest: number;
  readonly longest: number;
  /** Word `w` is spelled by `letters` from `letterStart[w]` up to `letterStart[w + 1]`. */
  readonly letters: Uint16Array;
  readonly letterStart: Int32Array;
  /** 1 for each word that comes from `rules.newList`. */
  readonly isNew: Uint8Array;
  /** The first word of each place; see `#placeOf`. */
  readonly #placeStart: Int32Array;

  constructor(letters: string, fitting: readonly Word[], included: readonly Word[], rules: Rules) {
    const alphabet = rarestFirst(letters, fitting);
    const numbers = new Map(alphabet.map(({ codePoint }, letter) => [codePoint, letter]));
    this.rules = rules;
    this.choices = fitting.length;
    this.counts = Int32Array.from(alphabet, ({ count }) => count);
    this.letterCount = alphabet.reduce((sum, { count }) => sum + count, 0);
    this.longest = fitting.reduce((most, word) => Math.max(most, word.length), 1);
    this.shortest = fitting.reduce((least, word) => Math.min(least, word.length), this.longest);

    const places = fitting.map((word) => this.#placeOf(rarestLetter(word, numbers), word.length));
    this.#placeStart = startsOfGroups(places, this.#placeOf(alphabet.length, this.longest));
    const words = new Array<Word>(fitting.length);
    const nextFree = this.#placeStart.slice();
    fitting.forEach((word, index) => {
      words[nextFree[places[index]]++] = word;
    });

    this.words = words.concat(included);
    this.included = included.map((_, index) => words.length + index);
    this.lengths = new Int32Array(words.length);
    this.isNew = new Uint8Array(words.length);
    this.letterStart = new Int32Array(words.length + 1);
    this.letters = new Uint16Array(words.reduce((sum, word) => sum + word.length, 0));
    words.forEach((word, number) => {
      let at = this.letterStart[number];
      for (const letter of word.letters) this.letters[at++] = numbers.get(codePointOf(letter)) ?? 0;
      this.letterStart[number + 1] = at;
      this.lengths[number] = word.length;
      this.isNew[number] = word.list === rules.newList ? 1 : 0;
    });
  }

  /** The first word in a letter's bucket of at most this length, or else the bucket's end. */
  firstWithin(letter: number, length: number): number {
    return this.#placeStart[this.#placeOf(letter, Math.max(0, Math.min(length, this.longest)))];
  }

  /** The lowest word that may come after this one. */
  successor(word: number): number {
    return this.rules.repeats ? word : word + 1;
  }

  /** Whether words that were not chosen in ascending order keep the rule on repeats. */
  allowsRepeatsOf(words: readonly number[]): boolean {
    return this.rules.repeats || new Set(words).size === words.length;
  }

  /** Words with the same rarest letter and length share a place, and places are in word order. */
  #placeOf(letter: number, length: number): number {
    return letter * (this.longest + 1) + this.longest - length;
  }
}

/** The same for the same words in any order. */
export function identify(words: readonly number[]): string {
  return Int32Array.from(words).sort().join();
}

interface Letter {
  codePoint: number;
  count: number;
  uses: number;
}

function codePointOf(letter: string): number {
  return letter.codePointAt(0) as number;
}

function rarestFirst(letters: string, words: readonly Word[]): Letter[] {
  const alphabet = new Map<string, Letter>();
  for (const [letter, count] of tally(letters)) {
    alphabet.set(letter, { codePoint: codePointOf(letter), count, uses: 0 });
  }
  for (const word of words) {
    for (const letter of word.letters) (alphabet.get(letter) as Letter).uses++;
  }
  return [...alphabet.values()].sort((a, b) => a.uses - b.uses || a.codePoint - b.codePoint);
}

function rarestLetter(word: Word, numbers: Map<number, number>): number {
  let rarest = numbers.size;
  for (const letter of word.letters)
    rarest = Math.min(rarest, numbers.get(codePointOf(letter)) ?? 0);
  return rarest;
}

/** Where each group would start, were the items sorted by group. */
function startsOfGroups(groupOfItem: readonly number[], groups: number): Int32Array {
  const starts = new Int32Array(groups + 1);
  for (const group of groupOfItem) starts[group + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  return starts;
}
