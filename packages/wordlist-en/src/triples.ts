export { type EnglishTriples, englishTriples, type Followers } from './triple-model.js';
