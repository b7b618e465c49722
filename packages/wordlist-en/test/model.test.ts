import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { english } from '../src/index.js';
import { englishModel } from '../src/model.js';

const model = englishModel();
const idOf = (word: string) => (word === '|' ? model.boundary : model.id(word));
const pairCost = (pair: string) => {
  const [first, second] = pair.split(' ').map(idOf);
  return model.cost(second, first);
};

// From `ngram_bg_score` in libsphinxbase, on the whole model. | is the boundary of a sentence.
test.each([
  ['of the', 1.608],
  ['call me', 3.026],
  ['they were', 2.713],
  ['the of', 8.628],
  ['| I', 2.446],
  ['me |', 1.752],
])('"%s" costs what Sphinx says, within half a step', (pair, cost) => {
  expect(Math.abs(pairCost(pair) - cost)).toBeLessThanOrEqual(0.151);
});

test.each(['the', 'call', 'zebra', 'xqzzy', '|'])(
  'the probabilities after "%s" add up to about 1',
  (word) => {
    const everything = english({ level: 70, names: true, offensive: true });
    const ids = new Set([model.boundary, ...everything.all().map(idOf)]);
    const total = [...ids].reduce((sum, id) => sum + Math.exp(-model.cost(id, idOf(word))), 0);
    expect(total).toBeGreaterThan(0.9);
    expect(total).toBeLessThan(1.1);
  },
);

test('word classes judge pairs that it has not seen', () => {
  expect(pairCost('untidy clothes') + model.cost(idOf('untidy'))).toBeLessThan(
    pairCost('clothes untidy') + model.cost(idOf('clothes')),
  );
});

test('ids ignore case and the kind of apostrophe, and levels are those of the lists', () => {
  expect(model.id('We’re')).toBe(model.id("we're"));
  expect(model.id('were')).not.toBe(model.id("we're"));
  expect(model.id('xqzzy')).toBe(model.id('__proto__'));
  expect(['house', 'amity', 'xqzzy'].map((word) => model.level(model.id(word)))).toEqual([
    10, 50, 70,
  ]);
});

test('wrong arguments are refused', () => {
  expect(() => model.id(7)).toThrow(/word must be a string, not 7/);
  expect(() => model.cost(-1)).toThrow(RangeError);
  expect(() => model.cost(0, 0.5)).toThrow(/not 0.5/);
});

test('the data is at most 3 MB', () => {
  expect(statSync(new URL('../data/model.txt', import.meta.url)).size).toBeLessThanOrEqual(
    3_000_000,
  );
});
