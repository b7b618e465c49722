import type { LetterImbalance } from '../heuristics/letter-imbalance.js';
import { FitTable } from '../puzzle/fit-table.js';
import type { Puzzle, WordLetters } from '../puzzle/puzzle.js';
import { Remainder } from '../puzzle/remainder.js';
import type { Language } from './language.js';

/** About what a letter costs in a good line. A token is cheap if it costs little for its letters. */
const NATS_PER_LETTER = 1;
/**
 * For each token that is wanted, so many are looked at, since a grammar finds the rest too dear. That
 * does not hold for a line that should have few words: its last is whichever long word fits.
 */
const DEPTH = 20;

/**
 * The tokens that a line can go on with, each at a place: the cheapest first, and with slots, by
 * length before that. The few thousand that are tried over and over so lie together in memory.
 */
export class Vocabulary implements WordLetters {
  readonly tokens: Int32Array;
  readonly words: Int32Array;
  /** What each would add to the imbalance as the first word. */
  readonly firstChanges: Float32Array;
  readonly letters: Uint16Array;
  readonly letterStart: Int32Array;
  readonly #puzzle: Puzzle;
  readonly #table: FitTable;
  /** With slots, the first place whose word is at least so long. */
  readonly #firstOfLength: number[] = [];
  readonly #depth: number;
  readonly #found: Int32Array;

  constructor(puzzle: Puzzle, language: Language, imbalance: LetterImbalance) {
    const whole = new Remainder(puzzle);
    const changes = new Float32Array(puzzle.choices).map((_, word) =>
      imbalance.change(whole, word),
    );
    this.tokens = cheapestFirst(puzzle, language, changes);
    this.words = this.tokens.map((token) => language.wordOfToken[token]);
    this.firstChanges = new Float32Array(this.words.length).map(
      (_, place) => changes[this.words[place]],
    );
    this.letterStart = new Int32Array(this.words.length + 1);
    this.letters = new Uint16Array(this.words.reduce((sum, word) => sum + puzzle.lengths[word], 0));
    for (let place = 0, end = 0; place < this.words.length; place++) {
      const word = this.words[place];
      for (let at = puzzle.letterStart[word]; at < puzzle.letterStart[word + 1]; at++) {
        this.letters[end++] = puzzle.letters[at];
      }
      this.letterStart[place + 1] = end;
      while (this.#firstOfLength.length <= puzzle.words[word].length)
        this.#firstOfLength.push(place);
    }
    this.#puzzle = puzzle;
    this.#table = new FitTable(puzzle, this);
    this.#depth = language.grammar() && !puzzle.limitsWords ? DEPTH : Infinity;
    this.#found = new Int32Array(this.words.length);
  }

  /** About so many of the first places that fit a remainder, and any slot. Valid until the next call. */
  fitting({ counts }: Remainder, position: number, wanted: number): Int32Array {
    const { words, rules } = this.#puzzle;
    const { slots } = rules;
    const size = this.words.length;
    const found = this.#found;
    this.#table.pickRows(counts, 0);
    if (slots === undefined)
      return found.subarray(
        0,
        this.#table.writeFitting(0, Math.min(size, wanted * this.#depth), found, 0, wanted),
      );

    const length = slots.lengthOf(position);
    const [first = size, end = size] = this.#firstOfLength.slice(length, length + 2);
    const isPicky = slots.hasKnownLetters(position);
    const enough = isPicky ? size : wanted;
    const places = found.subarray(
      0,
      first < end ? this.#table.writeFitting(first, end, found, 0, enough) : 0,
    );
    if (!isPicky) return places;
    return places.filter((place) => slots.of(words[this.words[place]]).includes(position));
  }
}

function cheapestFirst(
  puzzle: Puzzle,
  { wordOfToken, costs, costOfNat }: Language,
  changes: Float32Array,
): Int32Array {
  const tokens: number[] = [];
  const netCosts = new Float64Array(wordOfToken.length);
  for (let token = puzzle.fillers; token < wordOfToken.length; token++) {
    const word = wordOfToken[token];
    if (word >= puzzle.choices) continue;
    tokens.push(token);
    netCosts[token] =
      costs[token] + costOfNat * (changes[word] - NATS_PER_LETTER * puzzle.lengths[word]);
  }
  tokens.sort((a, b) => netCosts[a] - netCosts[b]);
  const lengthOf = (token: number): number => puzzle.lengths[wordOfToken[token]];
  if (puzzle.rules.slots) tokens.sort((a, b) => lengthOf(a) - lengthOf(b));
  return Int32Array.from(tokens);
}
