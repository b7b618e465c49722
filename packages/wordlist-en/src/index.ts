export type { WordIterator } from '@x/wordlist';
export { english, englishLevels } from './english.js';
export type { Dialect, EnglishOptions } from './selection.js';
