import { describe, expect, test } from 'vitest';
import { english } from '../src/index.js';
import { language } from '../src/language.js';
import { lazyLanguage } from '../src/language-lazy.js';
import { englishModel } from '../src/model.js';

/** Words with faults of their own, words that the model lacks, and a spread of the rest. */
const MARKED =
  `the of to a an each few apple hour lines white trash uh we're I Zorblax quuxly`.split(' ');
const words = [...MARKED, ...english().pick(300, { seed: 1 }), ''];
const boundary = words.length - 1;
const scorerOf = ({ model }, letters: number) =>
  model.scorerFor({ words, letters, listCost: () => 0 });

test('it has the default words', () => {
  expect(language).toMatchObject({ code: 'en', name: 'English', letters: {} });
  expect(language.words().toString()).toBe(english().toString());
});

describe.each([
  ['a short line', language, 10],
  ['a long line', language, 30],
  ['a long line without triples', lazyLanguage({ model: englishModel() }), 30],
])('for %s', (_, language, letters) => {
  const scorer = scorerOf(language, letters);
  const costOf = (text: string) => {
    const [word, previous, earlier] = text
      .split(' ')
      .map((each) => words.indexOf(each))
      .reverse();
    return scorer.costAfter(word, previous, earlier);
  };

  test('batch costs equal single costs', () => {
    const all = Int32Array.from(words.keys()).slice(0, -1);
    const contexts = [...MARKED.keys(), boundary];
    const costs = new Float64Array(words.length);
    let worst = 0;
    for (const earlier of contexts) {
      for (const previous of contexts) {
        for (const asked of [all, all.filter((word) => word % 3 === previous % 3)]) {
          scorer.costsAfter(asked, previous, earlier, costs);
          for (const word of asked) {
            worst = Math.max(
              worst,
              Math.abs(costs[word] - scorer.costAfter(word, previous, earlier)),
            );
          }
        }
      }
    }
    expect(worst).toBeLessThan(1e-9);
  });

  test('a plural is dearer after "each" and another word, unless that is a quantity', () => {
    const surplus = (start: string) =>
      costOf(`${start} lines`) - costOf(`${start.split(' ')[1]} lines`);
    expect(surplus('each white')).toBeGreaterThan(3);
    expect(surplus('each few')).toBeLessThan(3);
  });
});

test('with no model, it judges words alone, by their levels', () => {
  const scorer = scorerOf(lazyLanguage({}), 10);
  const [the, hour, unknown] = ['the', 'hour', 'Zorblax'].map((text) =>
    scorer.cost(words.indexOf(text)),
  );
  expect([scorer.costAfter, the - hour < 1e-6 && hour < the, the < unknown]).toEqual([
    undefined,
    true,
    true,
  ]);
});
