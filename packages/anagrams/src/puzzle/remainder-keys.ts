import type { Puzzle } from './puzzle.js';
import type { Remainder } from './remainder.js';

/**
 * Gives each remainder a key that it shares exactly with those that have the same completions.
 *
 * The letter counts are the digits of a mixed-radix number, so taking a word is a subtraction. The
 * commonest letter is the lowest digit and is used up last, which gives the many short remainders
 * small keys. Below it is one digit for the state of the rules. A number that would pass 2^53 is
 * cut into several limbs.
 */
export class RemainderKeys {
  readonly limbs: number;
  /** How many values the lowest limb can take. */
  readonly range: number;
  /** How many values the digit for the rules can take, and whether that is more than one. */
  readonly ruleStates: number;
  readonly hasRules: boolean;
  /** The limbs of each word's letters. */
  readonly ofWords: Float64Array;
  readonly #puzzle: Puzzle;
  readonly #wordStates: number;
  readonly #limbOfLetter: Int32Array;
  readonly #weightOfLetter: Float64Array;

  constructor(puzzle: Puzzle) {
    const { counts, letters, letterStart, choices } = puzzle;
    this.#puzzle = puzzle;
    this.#wordStates = countWordStates(puzzle);
    this.ruleStates = this.#wordStates * (puzzle.rules.newList === undefined ? 1 : 2);
    this.hasRules = this.ruleStates > 1;
    this.#limbOfLetter = new Int32Array(counts.length);
    this.#weightOfLetter = new Float64Array(counts.length);

    const ranges = [this.ruleStates];
    for (let letter = counts.length - 1; letter >= 0; letter--) {
      const radix = counts[letter] + 1;
      if (ranges[ranges.length - 1] * radix > Number.MAX_SAFE_INTEGER) ranges.push(1);
      const limb = ranges.length - 1;
      this.#limbOfLetter[letter] = limb;
      this.#weightOfLetter[letter] = ranges[limb];
      ranges[limb] *= radix;
    }
    this.limbs = ranges.length;
    this.range = ranges[0];

    this.ofWords = new Float64Array(choices * this.limbs);
    for (let word = 0; word < choices; word++) {
      for (let at = letterStart[word]; at < letterStart[word + 1]; at++) {
        const letter = letters[at];
        this.ofWords[word * this.limbs + this.#limbOfLetter[letter]] +=
          this.#weightOfLetter[letter];
      }
    }
  }

  /** Writes the key of a remainder's letters, with 0 for the rules. */
  writeLetters({ counts }: Remainder, key: Float64Array): void {
    for (let limb = 0; limb < key.length; limb++) key[limb] = 0;
    for (let letter = 0; letter < counts.length; letter++) {
      key[this.#limbOfLetter[letter]] += counts[letter] * this.#weightOfLetter[letter];
    }
  }

  /** In order, the keys of all that has at most these counts of the letters `from` up to `to`. */
  allWithin(counts: Int32Array, from: number, to: number): Int32Array {
    let size = 1;
    for (let letter = from; letter < to; letter++) size *= counts[letter] + 1;
    const keys = new Int32Array(size);
    for (let letter = to - 1, filled = 1; letter >= from; letter--) {
      const weight = this.#weightOfLetter[letter] | 0;
      const added = filled * counts[letter];
      for (let at = 0; at < added; at++) keys[filled + at] = keys[at] + weight;
      filled += added;
    }
    return keys;
  }

  rulesDigit({ letters, wordsTaken, needsNewWord }: Remainder): number {
    return this.hasRules ? this.#digit(letters, wordsTaken, needsNewWord) : 0;
  }

  rulesDigitAfter(
    { letters, wordsTaken, needsNewWord }: Remainder,
    word: number,
    times: number,
  ): number {
    const { lengths, isNew } = this.#puzzle;
    return this.#digit(
      letters - times * lengths[word],
      wordsTaken + times,
      needsNewWord && isNew[word] === 0,
    );
  }

  /** The words taken, or a higher number that leaves the same completions, so that more keys agree. */
  #digit(letters: number, wordsTaken: number, needsNewWord: boolean): number {
    const { rules, shortest } = this.#puzzle;
    const mostWordsLeft = Math.floor(letters / shortest);
    const taken =
      wordsTaken < rules.minWords
        ? wordsTaken
        : Math.max(wordsTaken, rules.maxWords - mostWordsLeft);
    return Math.min(taken, this.#wordStates - 1) + (needsNewWord ? this.#wordStates : 0);
  }
}

/** Words taken are counted up to `maxWords` if that can bite, and else up to `minWords`. */
function countWordStates({ rules, letterCount, shortest }: Puzzle): number {
  const mostWords = Math.floor(letterCount / shortest);
  if (rules.maxWords < mostWords) return Math.max(0, rules.maxWords) + 1;
  return Math.min(rules.minWords, mostWords + 1) + 1;
}
