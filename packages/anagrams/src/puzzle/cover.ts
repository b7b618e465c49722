// A search solves one problem, an exact cover: use up some tiles with pieces. Plainly the tiles are
// the phrase's letters, and the pieces are the words. The puzzle options add tiles of their own, so
// that they prune as letters do and every method of search serves them unchanged.
//
//   blanks   One tile stands for all the letters that the phrase lacks.
//   slots    Words that fit the same slots are of one kind, and each takes a tile of that kind.
//            An entry that fills all the slots is a mix of its own in each group of them.
//
// There may then be several sets of tiles to try: one for each choice of letters to add and leave
// out, or each mix of kinds that fills the slots. The cover has enough tiles for any of them, and a
// selector tile. Each choice is a filler: a piece that takes the selector, and what that choice
// does not use. An anagram has just one such choice, so it still comes once, and all the choices
// share one memo.
import { ALWAYS_ALLOWED, BYTES_PER } from '../budget/memory.js';
import type { Watch } from '../budget/watch.js';
import { choicesError } from '../errors.js';
import type { Word } from '../lexicon/cascade.js';
import { codePointCount, subtract, tally } from '../text/letters.js';
import type { Slots } from './slots.js';

/** The tiles that a word or a filler takes. */
export type Piece = Pick<Word, 'letters' | 'length'>;

export interface Cover {
  tiles: string;
  /** The tiles that only fillers take. */
  selectors: string;
  /** How many true letters the words of an anagram have. */
  letters: number;
  /** Whether most sets of the tiles can never be left, as with blanks and slots. */
  isSparse: boolean;
  /** One for each word, and then the fillers. */
  pieces: readonly Piece[];
}

/** What a query asks of the letters and their places, beyond a plain anagram. */
export interface Shape {
  blanks: number;
  spare: number;
  slots: Slots | undefined;
}

/** The start of a range of code points that are free for private use. */
const FIRST_MADE_UP_TILE = 0xe000;

export function plainCover(letters: string, words: readonly Word[]): Cover {
  return {
    tiles: letters,
    selectors: '',
    letters: codePointCount(letters),
    isSparse: false,
    pieces: words,
  };
}

/** Builds the cover of the letters that the included words leave. */
export class CoverBuilder {
  readonly #letters: string;
  readonly #words: readonly Word[];
  readonly #maxMemory: number;
  readonly #watch: Watch;
  #tiles: string;
  #selectors = '';
  #ofWords: string[] = [];
  readonly #fillers: string[] = [];
  #nextTile = FIRST_MADE_UP_TILE;

  constructor(letters: string, words: readonly Word[], maxMemory: number, watch: Watch) {
    this.#letters = letters;
    this.#words = words;
    this.#maxMemory = maxMemory;
    this.#watch = watch;
    this.#tiles = letters;
  }

  build({ blanks, spare, slots }: Shape, included: readonly Word[]): Cover {
    if (blanks + spare === 0 && slots === undefined) return plainCover(this.#letters, this.#words);
    this.#ofWords = this.#words.map(({ letters }) => letters);
    if (blanks + spare > 0) this.#changeLetters(blanks, spare);
    const areFilled = included.some(({ fillsSlots }) => fillsSlots);
    if (slots !== undefined && !areFilled) this.#fillSlots(slots, included);
    const pieces = [...this.#ofWords, ...this.#fillers].map(
      this.#watch.counting((letters) => ({ letters, length: codePointCount(letters) })),
    );
    const letters = codePointCount(this.#letters) + blanks - spare;
    const isSparse = blanks > 0 || slots !== undefined;
    return { tiles: this.#tiles, selectors: this.#selectors, letters, isSparse, pieces };
  }

  #changeLetters(blanks: number, spare: number): void {
    const counts = tally(this.#letters);
    const foreign = this.#newTile();
    const tileOf = (letter: string): string => (counts.has(letter) ? letter : foreign);
    // Without blanks, no word that fits has a foreign letter.
    if (blanks > 0) {
      this.#ofWords = this.#ofWords.map(
        this.#watch.counting((letters) => Array.from(letters, tileOf).join('')),
      );
    }

    const addable = new Map([...counts.keys(), foreign].map((tile) => [tile, blanks]));
    const extra = [...addable.keys()].join('').repeat(blanks);
    const omissions = selections(counts, spare);
    const fillers: string[] = [];
    for (const added of selections(addable, blanks)) {
      const notAdded = subtract(extra, added.join('')).left;
      for (const unused of omissions) {
        if (unused.some((letter) => added.includes(letter))) continue;
        this.#checkRoom(fillers.push(notAdded + unused.join('')), extra.length);
      }
    }
    this.#addChoice(extra, fillers);
  }

  #fillSlots(slots: Slots, included: readonly Word[]): void {
    const kinds = new Map<string, string>();
    const kindsFor = Array.from({ length: slots.count }, (): string[] => []);
    const kindOf = (word: Word): string => {
      const fitted = slots.of(word);
      const key = fitted.join();
      let kind = kinds.get(key);
      if (kind === undefined) {
        kind = this.#newTile();
        kinds.set(key, kind);
        for (const slot of fitted) kindsFor[slot].push(kind);
      }
      return kind;
    };
    const wholeEntries: number[] = [];
    this.#words.forEach(
      this.#watch.counting((word, at) => {
        if (word.fillsSlots) wholeEntries.push(at);
        else this.#ofWords[at] += kindOf(word);
      }),
    );

    const loose = included.filter(({ clause }) => !clause);
    const taken = loose.map(kindOf);
    for (const group of slots.groups) {
      const isHere = ({ length }: Word): boolean =>
        group.some((slot) => slots.lengthOf(slot) === length);
      const takenHere = taken.filter((_, at) => isHere(loose[at])).join('');
      const ofEachPlacement = slots.placements.flatMap((placement) =>
        this.#mixes(
          group.filter((slot) => !placement.includes(slot)).map((slot) => kindsFor[slot]),
        ),
      );
      const mixes = [...new Set(ofEachPlacement)]
        .map((mix) => subtract(mix, takenHere))
        .flatMap(({ left, missing }) => (missing === '' ? left : []));
      if (wholeEntries.length > 0) {
        const whole = this.#newTile();
        mixes.push(whole);
        for (const at of wholeEntries) this.#ofWords[at] += whole;
      }
      const enough = mixes.reduce((most, mix) => most + subtract(most, mix).missing, '');
      if (mixes.length === 1) this.#tiles += enough;
      else
        this.#addChoice(
          enough,
          mixes.map((mix) => subtract(enough, mix).left),
        );
    }
  }

  /** The different multisets that have one kind from each of these lists. */
  #mixes(lists: readonly (readonly string[])[]): string[] {
    let mixes = new Set(['']);
    for (const kinds of lists) {
      const longer = new Set<string>();
      for (const mix of mixes) {
        for (const kind of kinds) {
          this.#checkRoom(longer.add([...mix, kind].sort().join('')).size, lists.length);
        }
      }
      mixes = longer;
    }
    return [...mixes];
  }

  #addChoice(tiles: string, fillers: readonly string[]): void {
    const selector = this.#newTile();
    this.#selectors += selector;
    this.#tiles += selector + tiles;
    for (const filler of fillers) this.#fillers.push(selector + filler);
  }

  #checkRoom(fillers: number, tilesEach: number): void {
    this.#watch.spend(tilesEach + 1);
    const bytes = fillers * (BYTES_PER.filler + BYTES_PER.tileOfFiller * tilesEach);
    if (fillers > ALWAYS_ALLOWED.fillers && bytes > this.#maxMemory) {
      throw choicesError(this.#maxMemory);
    }
  }

  #newTile(): string {
    while (this.#letters.includes(String.fromCodePoint(this.#nextTile))) this.#nextTile++;
    return String.fromCodePoint(this.#nextTile++);
  }
}

/** The multisets of so many letters that have no more of each than its count. */
function selections(counts: ReadonlyMap<string, number>, size: number): string[][] {
  let found: string[][] = [[]];
  for (const [letter, count] of counts) {
    found = found.flatMap((letters) =>
      Array.from({ length: Math.min(count, size - letters.length) + 1 }, (_, copies) => [
        ...letters,
        ...new Array<string>(copies).fill(letter),
      ]),
    );
  }
  return found.filter((letters) => letters.length === size);
}
