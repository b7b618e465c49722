import type { Puzzle } from './puzzle.js';

/** What is left to do after some words have been chosen. */
export class Remainder {
  readonly puzzle: Puzzle;
  /** How many of each letter are left. */
  readonly counts: Int32Array;
  letters: number;
  wordsTaken = 0;
  newWordsTaken = 0;

  /** The whole puzzle, or a copy of another remainder. */
  constructor(puzzle: Puzzle, original?: Remainder) {
    this.puzzle = puzzle;
    this.counts = (original ?? puzzle).counts.slice();
    this.letters = original?.letters ?? puzzle.letterCount;
    this.wordsTaken = original?.wordsTaken ?? 0;
    this.newWordsTaken = original?.newWordsTaken ?? 0;
  }

  /** What these words leave of a puzzle. Included words were never part of its letters. */
  static after(puzzle: Puzzle, words: readonly number[]): Remainder {
    const remainder = new Remainder(puzzle);
    for (const word of words) if (word < puzzle.choices) remainder.take(word);
    return remainder;
  }

  copy(): Remainder {
    return new Remainder(this.puzzle, this);
  }

  take(word: number): void {
    this.#apply(word, 1);
  }

  putBack(word: number): void {
    this.#apply(word, -1);
  }

  /** How many copies of a word the letters are enough for. */
  timesFitting(word: number): number {
    const { letters, letterStart } = this.puzzle;
    let times = this.letters;
    for (let at = letterStart[word], uses = 0; at < letterStart[word + 1] && times > 0; at++) {
      uses = at > letterStart[word] && letters[at] === letters[at - 1] ? uses + 1 : 1;
      if (times * uses > this.counts[letters[at]]) times = (this.counts[letters[at]] / uses) | 0;
    }
    return times;
  }

  /** The rarest letter left. There must be one. */
  get rarest(): number {
    let letter = 0;
    while (this.counts[letter] === 0) letter++;
    return letter;
  }

  get needsNewWord(): boolean {
    return this.puzzle.rules.newList !== undefined && this.newWordsTaken === 0;
  }

  /** Whether the words taken are an anagram. */
  get isSolved(): boolean {
    const { minWords, maxWords } = this.puzzle.rules;
    const allowed = this.wordsTaken >= minWords && this.wordsTaken <= maxWords;
    return this.letters === 0 && allowed && !this.needsNewWord;
  }

  /** How many different remainders this one could lead to, at most. */
  get span(): number {
    return this.spanFrom(0);
  }

  /** The span without the letters that are rarer than this one. */
  spanFrom(first: number): number {
    let span = 1;
    for (let letter = first; letter < this.counts.length; letter++) span *= this.counts[letter] + 1;
    return span;
  }

  #apply(word: number, sign: number): void {
    const { letters, letterStart, lengths, isNew } = this.puzzle;
    for (let at = letterStart[word]; at < letterStart[word + 1]; at++) {
      this.counts[letters[at]] -= sign;
    }
    this.letters -= sign * lengths[word];
    this.wordsTaken += sign;
    if (isNew[word] === 1) this.newWordsTaken += sign;
  }
}
