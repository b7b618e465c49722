import { BigJudy1, BigJudyL, Judy1, JudyL } from '@x/judy';
import { describe, expect, test } from 'vitest';
import { times } from './support/random.js';

const EDGES = [0n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 32n + 1n, 2n ** 53n - 1n];
const KEY_METHODS = [
  'has',
  'delete',
  'first',
  'next',
  'last',
  'prev',
  'range',
  'count',
  'firstEmpty',
  'nextEmpty',
  'lastEmpty',
  'prevEmpty',
];
const MAP_METHODS = ['get', 'set', 'slot', 'increment'];
const SET_METHODS = ['add', 'seen'];

const numbers = {
  toKey: Number,
  largest: 2n ** 53n - 1n,
  edges: EDGES,
  outOfRange: [-1, 0.5, 2 ** 53, 1e300, Number.NaN, Infinity, -Number.MIN_VALUE],
  wrongType: [1n, '1', null, {}, Symbol('key')],
};
const bigints = {
  toKey: BigInt,
  largest: 2n ** 64n - 1n,
  edges: [...EDGES, 2n ** 63n, 2n ** 64n - 1n],
  outOfRange: [-1n, 2n ** 64n, 2n ** 200n],
  wrongType: [1, 0.5, '1', null, true],
};

describe.each([
  { name: 'JudyL', Judy: JudyL, methods: MAP_METHODS, ...numbers },
  { name: 'Judy1', Judy: Judy1, methods: SET_METHODS, ...numbers },
  { name: 'BigJudyL', Judy: BigJudyL, methods: MAP_METHODS, ...bigints },
  { name: 'BigJudy1', Judy: BigJudy1, methods: SET_METHODS, ...bigints },
])('$name', ({ Judy, methods, toKey, largest, edges, outOfRange, wrongType }) => {
  const add = (judy, key) => (methods === MAP_METHODS ? judy.set(key, 1) : judy.add(key));

  function withRun(start: bigint, count: number) {
    const judy = new Judy();
    const one = toKey(1);
    for (let key = toKey(start), left = count; left > 0; left--, key += one) add(judy, key);
    return judy;
  }

  test('keeps the keys at the edges of its halves apart, and in order', () => {
    const judy = new Judy();
    for (const key of edges.toReversed()) add(judy, toKey(key));
    expect([...judy.keys()]).toEqual(edges.map(toKey));
    expect(edges.map((key) => judy.count(toKey(0), toKey(key)))).toEqual(
      times(edges.length, (index) => index + 1),
    );
    expect(judy.has(toKey(2n ** 32n + 2n))).toBe(false);
  });

  test.each([...methods, ...KEY_METHODS])(
    '%s refuses a wrong key and changes nothing',
    (method) => {
      for (const judy of [new Judy(), withRun(0n, 3)]) {
        const before = [...judy];
        for (const key of outOfRange) {
          if (Math.abs(Number(key)) === Infinity && ['range', 'count'].includes(method)) continue;
          expect(() => judy[method](key)).toThrow(RangeError);
          expect(() => judy[method](key)).toThrow(`- 1, not ${key}`);
        }
        for (const key of wrongType) expect(() => judy[method](key)).toThrow(TypeError);
        expect([...judy]).toEqual(before);
      }
    },
  );

  test('checks the far end of a range too', () => {
    expect(() => new Judy().range(toKey(0), outOfRange[0])).toThrow(RangeError);
    expect(() => new Judy().count(toKey(0), outOfRange[0])).toThrow(RangeError);
  });

  test('finds empty keys when it has no keys', () => {
    const judy = new Judy();
    expect([judy.firstEmpty(), judy.lastEmpty()]).toEqual([toKey(0), toKey(largest)]);
    expect([judy.prevEmpty(toKey(0)), judy.nextEmpty(toKey(largest))]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test.each([1, 20, 256, 700])('finds no empty key beyond %i keys at either end', (count) => {
    const bottom = withRun(0n, count);
    expect(bottom.firstEmpty()).toBe(toKey(count));
    expect(bottom.lastEmpty(toKey(count - 1))).toBeUndefined();
    expect(bottom.prevEmpty(toKey(count))).toBeUndefined();

    const gap = largest - BigInt(count);
    const top = withRun(gap + 1n, count);
    expect(top.lastEmpty()).toBe(toKey(gap));
    expect(top.firstEmpty(toKey(gap + 1n))).toBeUndefined();
    expect(top.nextEmpty(toKey(gap))).toBeUndefined();
  });

  test('finds the empty keys around and among a million consecutive ones', () => {
    const start = 2n ** 32n - 400_000n;
    const at = (offset: number) => toKey(start + BigInt(offset));
    const judy = withRun(start, 1_000_000);
    expect([judy.firstEmpty(at(0)), judy.prevEmpty(at(1_000_000))]).toEqual([
      at(1_000_000),
      at(-1),
    ]);
    for (const hole of [1, 255, 65_536, 399_999, 400_000, 999_998]) {
      judy.delete(at(hole));
      expect([judy.nextEmpty(at(0)), judy.lastEmpty(at(999_999))]).toEqual([at(hole), at(hole)]);
      expect(judy.count(at(0), at(hole + 1))).toBe(hole + 1);
      add(judy, at(hole));
    }
  });
});

test('-0 is the key 0, as in a Map', () => {
  expect([...new JudyL([[-0, 'zero']])]).toEqual([[0, 'zero']]);
});

test('a set gives keys, and has the methods of Set', () => {
  const set = new Judy1([5, 1, 5, 9]);
  expect([set.seen(3), set.seen(3), set.size]).toEqual([false, true, 4]);
  expect([set.first(), set.last(), set.next(3), set.prev(3), set.nth(3)]).toEqual([1, 9, 5, 1, 5]);
  expect([...set.range(2, 5, { reverse: true })]).toEqual([5, 3]);
  const peer = new Set([1, 3, 5, 9]);
  for (const method of ['keys', 'values', 'entries'])
    expect([...set[method]()]).toEqual([...peer[method]()]);
  const calls: unknown[] = [];
  set.forEach(function (this: unknown, ...args) {
    calls.push([this, ...args]);
  }, 'this');
  expect(calls).toEqual([...peer].map((key) => ['this', key, key, set]));
  const bytes = set.memUsed();
  expect([set.free(), set.size, set.add(2).has(2)]).toEqual([bytes, 0, true]);
});

test('a set of consecutive keys takes under 0.2 bytes a key', () => {
  expect(new Judy1(times(500_000, (key) => key)).memUsed()).toBeLessThan(0.2 * 500_000);
});

test('arrays that are filled in turns do not disturb each other', () => {
  const arrays = times(3, () => new JudyL<number>());
  for (let key = 0; key < 3000; key++) arrays[(key >> 2) % 3].set(key, key);
  for (const [index, judy] of arrays.entries()) {
    expect([...judy.values()]).toEqual(
      times(3000, (key) => key).filter((key) => (key >> 2) % 3 === index),
    );
  }
});
