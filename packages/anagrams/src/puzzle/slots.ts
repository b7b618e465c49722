import type { Word } from '../lexicon/cascade.js';

/** The place of one word in a pattern: each of its letters, or `undefined` where any will do. */
export type Slot = readonly (string | undefined)[];

const FREE = -1;

/** The places that `lengths` or `pattern` gives the words of an anagram, numbered from the left. */
export class Slots {
  readonly count: number;
  /** The numbers of the slots of each length. */
  readonly byLength = new Map<number, number[]>();
  readonly #slots: readonly Slot[];
  readonly #fitted = new Map<Word, readonly number[]>();

  constructor(slots: readonly Slot[]) {
    this.count = slots.length;
    this.#slots = slots;
    slots.forEach(({ length }, slot) => {
      this.byLength.set(length, [...(this.byLength.get(length) ?? []), slot]);
    });
  }

  /** All the letters that are known. */
  get known(): string {
    return this.#slots.flat().join('');
  }

  lengthOf(slot: number): number {
    return this.#slots[slot].length;
  }

  hasKnownLetters(slot: number): boolean {
    return this.#slots[slot].some((letter) => letter !== undefined);
  }

  /** The slots that a word fits. */
  of(word: Word): readonly number[] {
    const sameLength = this.byLength.get(word.length);
    if (sameLength === undefined) return [];
    let slots = this.#fitted.get(word);
    if (slots === undefined) {
      const letters = [...word.letters];
      slots = sameLength.filter((slot) =>
        this.#slots[slot].every((known, at) => known === undefined || known === letters[at]),
      );
      this.#fitted.set(word, slots);
    }
    return slots;
  }

  /**
   * Gives each word a slot of its own, by augmenting paths. The result has the position of the word
   * in each slot, or is `undefined` if they cannot all have one.
   */
  assign(words: readonly Word[]): number[] | undefined {
    const wordIn = new Array<number>(this.count).fill(FREE);
    for (let word = 0; word < words.length; word++) {
      const free = this.of(words[word]).find((slot) => wordIn[slot] === FREE);
      if (free !== undefined) wordIn[free] = word;
      else if (!this.#makeRoom(word, words, wordIn)) return undefined;
    }
    return wordIn;
  }

  /** Moves a chain of other words along, each into a slot that it also fits. */
  #makeRoom(word: number, words: readonly Word[], wordIn: number[]): boolean {
    const reachedFrom = new Map(this.of(words[word]).map((slot) => [slot, FREE]));
    for (let slot of reachedFrom.keys()) {
      if (wordIn[slot] !== FREE) {
        for (const next of this.of(words[wordIn[slot]])) {
          if (!reachedFrom.has(next)) reachedFrom.set(next, slot);
        }
        continue;
      }
      while (slot !== FREE) {
        const from = reachedFrom.get(slot) as number;
        wordIn[slot] = from === FREE ? word : wordIn[from];
        slot = from;
      }
      return true;
    }
    return false;
  }
}
