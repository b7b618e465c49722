export {
  type CostsAfter,
  type EnglishModel,
  englishModel,
  pairCostsFor,
} from './language-model.js';
