import { type EnglishModel, PackedModel } from './packed-model.js';
import { readBytes } from './read-data.js';

export type { CostsAfter, EnglishModel } from './packed-model.js';

let model: EnglishModel | undefined;

/** The model of English, which is loaded by the first call. */
export function englishModel(): EnglishModel {
  // Not through `readModel`: webpack 5.114's minifier inlines both calls, and loses the argument.
  model ??= new PackedModel(readBytes('model.txt'));
  return model;
}
