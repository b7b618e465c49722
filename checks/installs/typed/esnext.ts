// Compiled and never run. This needs a `lib` with iterator helpers.
import { iterators } from './any-lib.js';

export const words: string[] = iterators.trie.take(3).toArray();
export const sum: number = iterators.set.reduce((total, key) => total + key, 0);
export const values: string[] = [...iterators.map.map(([, value]) => value)];
export const found: string | undefined = iterators.list.find((word) => word.length > 3);
export const lines: string[][] = iterators.anagrams.drop(1).toArray();
// @ts-expect-error: the items keep their type.
export const wrong: number[] = iterators.trie.take(3).toArray();
