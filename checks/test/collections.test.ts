import { BigJudy1, Judy1, JudyL, JudySL } from '@x/judy';
import { FrozenTrie, Trie } from '@x/trie';
import { describe, expect, test } from 'vitest';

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

// The answers are those of ECMAScript's steps, and of `Set` in engines that have these methods.
describe.each([
  ['a small Judy1', (keys) => new Judy1(keys), Number, 0],
  ['a large Judy1', (keys) => new Judy1(keys), Number, 500],
  ['a Trie', (keys) => new Trie(keys), String, 0],
])('when the argument changes %s meanwhile', (_, make, key, padding) => {
  /** Calls a method of {1, 2}, and gives the digits in its result. */
  function outcome(method: string, otherOf: (set) => object) {
    const set = make([1, 2, ...Array.from({ length: padding }, (_, index) => 10 + index)].map(key));
    return [...set[method](otherOf(set))].map(Number).filter((each) => each < 10);
  }
  const listing = (...keys: number[]) => ({
    size: keys.length,
    has: () => false,
    keys: () => keys.map(key).values(),
  });

  test.each(['union', 'symmetricDifference'])(
    '%s asks for keys and next before it copies',
    (method) => {
      const changingInKeys = (set) => ({
        ...listing(),
        keys: () => set.add(key(3)) && listing(4).keys(),
      });
      expect(outcome(method, changingInKeys)).toEqual([1, 2, 3, 4]);
      const changingInNext = (set) => ({
        ...listing(),
        keys: () => ({
          get next() {
            set.delete(key(1));
            return () => ({ done: true });
          },
        }),
      });
      expect(outcome(method, changingInNext)).toEqual([2]);
    },
  );

  test('difference goes by its copy', () => {
    const asked = (set) => ({
      ...listing(),
      size: Infinity,
      has: (each) => set.clear() ?? each === key(2),
    });
    expect(outcome('difference', asked)).toEqual([1]);
    const listed = (set) => ({ ...listing(2), keys: () => set.clear() ?? listing(2).keys() });
    expect(outcome('difference', listed)).toEqual([1]);
  });

  test('its size is read after that of the argument', () => {
    const emptying = (set) => ({
      ...listing(),
      get size() {
        return set.clear() ?? 0;
      },
    });
    const set = make([key(1)]);
    expect(set.isSubsetOf(emptying(set))).toBe(true);
  });

  test('has is checked before keys is read', () => {
    const other = {
      size: 0,
      has: 'no function',
      get keys() {
        return expect.unreachable();
      },
    };
    expect(() => make([]).union(other)).toThrow('must be like a Set');
  });
});
