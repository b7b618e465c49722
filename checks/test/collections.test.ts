import { BigJudy1, Judy1, JudyL, JudySL } from '@x/judy';
import { FrozenTrie, Trie } from '@x/trie';
import { expect, test } from 'vitest';

test('a set operation takes a collection of another type of key, larger or smaller', () => {
  const sets = (size: number) => {
    const keys = Array.from({ length: size }, (_, index) => index);
    return [
      new Judy1(keys),
      new BigJudy1(keys.map(BigInt)),
      new Trie(keys.map(String)),
      FrozenTrie.from(keys.map((key) => `${key}`)),
    ];
  };
  for (const own of sets(2)) {
    for (const other of [
      ...sets(1),
      ...sets(3),
      new JudyL([
        [1, 0],
        [2, 0],
      ]),
      new JudySL([
        ['1', 0],
        ['2', 0],
      ]),
    ]) {
      const [keys, theirs] = [[...own], new Set<unknown>(other.keys())];
      const shared = keys.filter((key) => theirs.has(key));
      expect([...own.intersection(other)]).toEqual(shared);
      expect([...own.difference(other)]).toEqual(keys.filter((key) => !theirs.has(key)));
      expect(own.isDisjointFrom(other)).toBe(shared.length === 0);
      expect(own.isSubsetOf(other)).toBe(shared.length === keys.length);
    }
  }
});
