import type { EnglishModel } from '@x/wordlist-en/model';
import type { Watch } from '../budget/watch.js';
import type { Word } from '../lexicon/cascade.js';
import type { Weights } from './english-weights.js';
import { FRAGMENTS, UNSAVOURY } from './english-words.js';

/** What each SCOWL level adds to a short word, divided by the square of its length. */
const COST_PER_LEVEL_IF_SHORT = 0.32;
const COMMONEST_LEVEL = 10;
const COST_OF_FRAGMENT = 8;
export const COST_IF_UNSAVOURY = 20;

/** What a word costs on top if it is a fragment, or unsavoury. */
export function costIfUnwanted(text: string): number {
  return (
    (FRAGMENTS.has(text) ? COST_OF_FRAGMENT : 0) + (UNSAVOURY.has(text) ? COST_IF_UNSAVOURY : 0)
  );
}

/** The spellings of a search's words, numbered as `Language` says, and what each costs on its own. */
export class EnglishTokens {
  readonly texts: string[] = [];
  /** The last token, which has no word. */
  readonly boundary: number;
  readonly wordOf: Int32Array;
  readonly ids: Int32Array;
  /** What each costs to us, and to the model. */
  readonly costs: Float64Array;
  readonly modelCosts: Float64Array;
  readonly #model: EnglishModel;
  readonly #weights: Weights;
  /** The tokens of each word that has several. */
  readonly #several = new Map<number, number[]>();

  constructor(words: readonly Word[], model: EnglishModel, weights: Weights, watch: Watch) {
    this.boundary = words.reduce((sum, { spellings }) => sum + spellings.length, 0);
    this.wordOf = new Int32Array(this.boundary);
    this.ids = new Int32Array(this.boundary + 1);
    this.costs = new Float64Array(this.boundary + 1);
    this.modelCosts = new Float64Array(this.boundary + 1);
    this.#model = model;
    this.#weights = weights;

    for (let word = 0; word < words.length; word++) {
      this.#set(word, word, words[word].spellings[0], words[word].length);
      if (words[word].spellings.length > 1) this.#several.set(word, [word]);
      watch.spend(1);
    }
    for (const [word, tokens] of this.#several) {
      const { spellings, length } = words[word];
      for (const text of spellings.slice(1)) {
        const token = this.texts.length;
        tokens.push(token);
        this.#set(token, word, text, length);
        if (this.costs[token] >= this.costs[word]) continue;
        this.#set(token, word, this.texts[word], length);
        this.#set(word, word, text, length);
      }
    }
    this.texts.push('');
    this.ids[this.boundary] = model.boundary;
    this.modelCosts[this.boundary] = model.cost(model.boundary);
  }

  /** A word's tokens, the cheapest first. */
  of(word: number): readonly number[] {
    return this.#several.get(word) ?? [word];
  }

  #set(token: number, word: number, text: string, length: number): void {
    const id = this.#model.id(text);
    const modelCost = this.#model.cost(id);
    const weights = this.#weights;
    const perLevel = weights.perLevel + COST_PER_LEVEL_IF_SHORT / length ** 2;
    this.texts[token] = text;
    this.wordOf[token] = word;
    this.ids[token] = id;
    this.modelCosts[token] = modelCost;
    this.costs[token] =
      weights.perWord +
      weights.rarity * modelCost +
      (this.#model.level(id) - COMMONEST_LEVEL) * perLevel +
      costIfUnwanted(text);
  }
}
