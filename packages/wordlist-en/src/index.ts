export type { WordIterator } from '@x/wordlist';
export { english, englishExtras, englishLevels } from './english.js';
export type { Dialect, EnglishOptions } from './selection.js';
