import type { Watch } from '../budget/watch.js';
import { tally } from '../text/letters.js';
import type { Cover, Piece } from './cover.js';

/**
 * Numbers the tiles of a cover from rarest to commonest, after any selectors, and spells its pieces
 * in those numbers. From here on a tile is called a letter, and a piece a word.
 */
export class Alphabet {
  /** How many of each letter the phrase has. */
  readonly counts: Int32Array;
  /** Word `n` has the `letters` from `starts[n]` up to `starts[n + 1]`, rarest first. */
  readonly letters: Uint16Array;
  readonly starts: Int32Array;

  constructor({ tiles, selectors, pieces: words }: Cover, watch: Watch) {
    const tallies = Array.from(tally(tiles), ([letter, count]) => ({
      isSelector: selectors.includes(letter),
      codePoint: letter.codePointAt(0) as number,
      count,
    })).sort((a, b) => a.codePoint - b.codePoint);
    this.letters = new Uint16Array(words.reduce((sum, word) => sum + word.length, 0));
    this.starts = new Int32Array(words.length + 1);
    const wordsWith = this.#spell(
      words,
      new Map(tallies.map(({ codePoint }, index) => [codePoint, index])),
      watch,
    );

    // A letter that the phrase has several of takes several words to use up, so it counts as less rare.
    const commonness = tallies.map(({ count, isSelector }, index) =>
      isSelector ? -1 : wordsWith[index] * Math.sqrt(count),
    );
    const order = [...tallies.keys()].sort((a, b) => commonness[a] - commonness[b]);
    this.counts = Int32Array.from(order, (index) => tallies[index].count);
    this.#renumber(
      tallies.map((_, index) => order.indexOf(index)),
      watch,
    );
  }

  /** Writes the words in provisional numbers, and gives how many words have each letter. */
  #spell(words: readonly Piece[], numbers: Map<number, number>, watch: Watch): Int32Array {
    const { letters, starts } = this;
    const wordsWith = new Int32Array(numbers.size);
    const lastSeenIn = new Int32Array(numbers.size).fill(-1);
    for (let word = 0, end = 0; word < words.length; word++) {
      const text = words[word].letters;
      for (let at = 0; at < text.length; at++) {
        const codePoint = text.codePointAt(at) as number;
        const letter = numbers.get(codePoint) as number;
        if (codePoint > 0xffff) at++;
        if (lastSeenIn[letter] !== word) wordsWith[letter]++;
        lastSeenIn[letter] = word;
        letters[end++] = letter;
      }
      starts[word + 1] = end;
      watch.spend(1);
    }
    return wordsWith;
  }

  #renumber(numbers: readonly number[], watch: Watch): void {
    const { letters, starts } = this;
    for (let word = 0; word + 1 < starts.length; word++) {
      const start = starts[word];
      for (let end = start; end < starts[word + 1]; end++) {
        const letter = numbers[letters[end]];
        let at = end;
        for (; at > start && letters[at - 1] > letter; at--) letters[at] = letters[at - 1];
        letters[at] = letter;
      }
      watch.spend(1);
    }
  }
}
