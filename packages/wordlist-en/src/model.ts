import { type EnglishModel, readModel } from './packed-model.js';
import { readBytes } from './read-data.js';

export type { CostsAfter, EnglishModel } from './packed-model.js';

let model: EnglishModel | undefined;

/** The model of English, which is loaded by the first call. */
export function englishModel(): EnglishModel {
  model ??= readModel(readBytes('model.txt'));
  return model;
}
