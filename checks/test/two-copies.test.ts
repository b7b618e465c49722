// A program may load a package both as ESM and as CommonJS, and so have two of each class.
import { createRequire } from 'node:module';
import * as judy from '@x/judy';
import * as trie from '@x/trie';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const [otherJudy, otherTrie] = [require('@x/judy'), require('@x/trie')];
const { LeanJudySL } = require('@x/judy/sl/lean');
const json = { encode: (value: unknown) => new TextEncoder().encode(JSON.stringify(value)) };

test('the copies are two', () => {
  expect([otherJudy.Judy1 === judy.Judy1, otherTrie.Trie === trie.Trie]).toEqual([false, false]);
});

test('a Judy array of the other copy is saved and shared as one of this copy is', () => {
  const index = ({ Judy1, JudyHS, FloatJudyL }: typeof judy, Strings: typeof judy.JudySL) => {
    class Named extends Judy1 {
      override get [Symbol.toStringTag]() {
        return 'Named';
      }
    }
    const range = new Judy1();
    range.addRange(5, 50_000_000);
    const inner = new JudyHS([['back', new judy.JudyL([[1, new FloatJudyL([[-1, 2]])]])]]);
    return new judy.JudyL([range, new Named([1]), inner, new Strings([['a', 1]])].entries());
  };
  const bytes = index(judy, judy.JudySL).toBytes();
  const mixed = index(otherJudy, LeanJudySL);
  expect(mixed.toBytes()).toEqual(bytes);
  expect(mixed.toBytes(json)).toEqual(bytes);
  expect(otherJudy.JudyL.fromShared(mixed.share()).toBytes()).toEqual(bytes);
});

test('a trie of the other copy is saved as one of this copy is', () => {
  const map = ({ Trie, TrieMap, FrozenTrie, FrozenTrieMap }: typeof trie) =>
    new trie.TrieMap<unknown>([
      ['a', new Trie(['x'])],
      [
        'b',
        new TrieMap<unknown>([
          ['y', new trie.Trie(['z'])],
          ['when', {}],
        ]),
      ],
      ['c', FrozenTrie.from(['x'])],
      ['d', FrozenTrieMap.from([['y', 1]])],
    ]);
  expect(map(otherTrie).toBytes(json)).toEqual(map(trie).toBytes(json));
});

test('a collection that contains itself by way of the other copy is refused', () => {
  for (const [Own, Other] of [
    [judy.JudySL, otherJudy.JudySL],
    [trie.TrieMap, otherTrie.TrieMap],
  ]) {
    const outer = new Own();
    outer.set('in', new Other([['back', outer]]));
    expect(() => outer.toBytes()).toThrow('contains itself');
  }
});

test('a collection of the other package still needs encode', () => {
  expect(() => new judy.JudyL([[1, new otherTrie.Trie()]]).toBytes()).toThrow(
    'needs the option encode',
  );
  expect(() => new trie.TrieMap([['a', new judy.JudySL()]]).toBytes()).toThrow(
    'needs the option encode',
  );
});

test('a FormatError is one in every copy of both packages, and nothing else is', () => {
  const classes = [judy, otherJudy, trie, otherTrie].map(({ FormatError }) => FormatError);
  class Special extends judy.FormatError {}
  const lookalike = Object.assign(new Error(), { name: 'FormatError', reason: 'damaged' });
  for (const Class of classes) {
    expect(() => otherJudy.Judy1.fromBytes(new Uint8Array(20))).toThrow(Class);
    expect(() => trie.Trie.fromBytes(new Uint8Array(20))).toThrow(Class);
    expect([lookalike, null, 'text'].some((value) => value instanceof Class)).toBe(false);
    expect(new Class('damaged', '') instanceof Special).toBe(false);
    expect(new Special('damaged', '') instanceof Class).toBe(true);
  }
  expect(new Special('damaged', '') instanceof Special).toBe(true);
});
