export { readWordList } from './node/read.js';
