export { readModel } from './packed-model.js';
export { readTriples } from './packed-triples.js';
