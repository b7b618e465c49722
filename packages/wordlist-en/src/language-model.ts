import { PackedModel } from './packed-model.js';
import { readBytes } from './read-data.js';

/** How likely English words and word pairs are. A cost is minus the natural log of a probability. */
export interface EnglishModel {
  /** The id of the start or the end of a sentence. */
  readonly boundary: number;
  /** A word's id, whatever its letter case. All the words that the model lacks share one id. */
  id(word: string): number;
  /** The cost of a word: on its own, or after another. */
  cost(id: number, previous?: number): number;
  /** The lowest level whose list has the word, or 70 for one that the model lacks. */
  level(id: number): number;
}

/**
 * Sets `costs[place]` to the cost of the word at that place of the vocabulary after the word
 * `previous`, for at least each of `places`.
 */
export type CostsAfter = (previous: number, places: Int32Array, costs: Float64Array) => void;

let model: PackedModel | undefined;

function packedModel(): PackedModel {
  model ??= new PackedModel(readBytes('model.txt'));
  return model;
}

/** The model of English, which is loaded by the first call. */
export function englishModel(): EnglishModel {
  return packedModel();
}

/** The model's costs of pairs for a vocabulary of ids, many at a time. This is far faster. */
export function pairCostsFor(vocabulary: Int32Array): CostsAfter {
  return packedModel().pairCostsFor(vocabulary);
}
