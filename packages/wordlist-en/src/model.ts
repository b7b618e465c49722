export { type EnglishModel, englishModel } from './language-model.js';
