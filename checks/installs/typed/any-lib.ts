// Compiled and never run. This must compile whatever the `lib`.
import { englishAnagrams } from '@x/anagrams/english';
import { BigJudyL, ByteJudyHS, FloatJudyL, Judy1, JudyHS, JudyL, JudySL } from '@x/judy';
import { Trie, TrieMap } from '@x/trie';
import { WordList } from '@x/wordlist';

export const maps: [
  Map<number, number>,
  Map<bigint, number>,
  Map<string, number>,
  Map<string, number>,
  Map<Uint8Array, number>,
  Map<string, number>,
] = [
  new JudyL<number>(),
  new BigJudyL<number>(),
  new JudySL<number>(),
  new JudyHS<number>(),
  new ByteJudyHS<number>(),
  new TrieMap<number>(),
];
export const floats: Map<number, number> = new FloatJudyL<number>();

// Writing declarations must not need a name that the packages keep to themselves.
export const iterators = {
  trie: new Trie().withPrefix('a'),
  set: new Judy1().keys(),
  map: new JudyL<string>().range(1, 2),
  list: WordList.from([]).withPrefix('a'),
  anagrams: englishAnagrams().iterator('a'),
};

// Each is still an IterableIterator, with its loosely typed last value.
export const iterator: IterableIterator<string> = iterators.trie;
export const first: string = iterators.trie.next().value;
export const copy: Map<number, string> = new Map(iterators.map);
// @ts-expect-error: the items keep their type.
export const wrong: number[] = [...iterators.trie];

export class Shouting extends Trie {
  override *values() {
    for (const word of this) yield word.toUpperCase();
  }
}
