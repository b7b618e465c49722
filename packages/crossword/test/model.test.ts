// The solver beside a brute-force model, which tries every entry against every stretch of a clue.
import { cleanText } from '@x/anagrams';
import { english } from '@x/wordlist-en';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Crossword } from '../src/index.js';

const reversed = (letters: string) => [...letters].reverse().join('');
const sorted = (letters: string) => [...letters].sort().join('');

function modelOf(entries: string[], rules = {}) {
  const wordsOf = (text: string) =>
    text
      .split(/[ -]/)
      .map((word) => cleanText(word, rules))
      .filter(Boolean);
  const shapeOf = (words: string[]) => words.map((word) => [...word].length);
  const all = entries.map((entry) => {
    const words = wordsOf(entry);
    return {
      entry,
      letters: words.join(''),
      shape: shapeOf(words).join(),
      size: [...words.join('')].length,
    };
  });
  const isInCapitals = ({ entry }) => entry === entry.toUpperCase();
  const isForGrid = ({ letters, shape }) =>
    !shape.includes(',') && all.filter((each) => each.letters === letters).every(isInCapitals);
  const fill = (pattern: string, lengths: number[]) => {
    const matcher = new RegExp(`^${pattern.replaceAll('?', '.')}$`, 'u');
    const size = lengths.reduce((sum, length) => sum + length);
    return all.filter(
      (each) =>
        each.size === size &&
        (lengths.length === 1 || each.shape === lengths.join() || isForGrid(each)) &&
        matcher.test(each.letters),
    );
  };
  /** The devices by which some words give an entry. */
  const devicesOf = ({ letters, shape }, text: string) => {
    const words = wordsOf(text);
    const devices = new Set();
    for (let first = 0; first < words.length; first++) {
      for (let end = first + 1; end <= words.length; end++) {
        const run = words.slice(first, end);
        const joined = run.join('');
        if (
          joined !== letters &&
          joined.length === letters.length &&
          sorted(joined) === sorted(letters)
        )
          devices.add('anagram');
        if (letters !== reversed(letters) && joined.includes(reversed(letters)))
          devices.add('reversed');
        for (let at = joined.indexOf(letters); at >= 0; at = joined.indexOf(letters, at + 1)) {
          const spansRun =
            at < run[0].length && at + letters.length > joined.length - run.at(-1).length;
          if (spansRun && (joined !== letters || shapeOf(run).join() !== shape))
            devices.add('hidden');
        }
      }
    }
    return devices;
  };
  return { fill, devicesOf, wordsOf, shapeOf };
}

const lettersIn = (found, rules) => found.map(({ answer }) => cleanText(answer, rules)).sort();
const distinct = (entries) => [...new Set(entries.map(({ letters }) => letters))].sort();

function expectAgreement(
  solver: Crossword,
  model,
  text: string,
  pattern: string,
  lengths: number[],
  rules = {},
) {
  const fitting = model.fill(pattern, lengths);
  const given = fitting.filter((entry) => model.devicesOf(entry, text).size > 0);
  const solved = solver.solve(`${text} (${lengths})`, { pattern, limit: Infinity });
  expect(
    lettersIn(
      solved.filter(({ guess }) => !guess),
      rules,
    ),
  ).toEqual(distinct(given));
  for (const { answer, device, source, guess } of solved) {
    expect(text).toContain(source);
    if (guess) expect(given).toEqual([]);
    else
      expect(
        model.devicesOf(
          fitting.find(({ entry }) => entry === answer),
          source,
        ),
      ).toContain(device);
  }
  const filled = solver.fill(pattern, { lengths, limit: Infinity });
  expect(lettersIn(filled, rules)).toEqual(distinct(fitting));
  for (const found of [solved, filled]) {
    const scores = found.map(({ score }) => score);
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  }
  return given.length;
}

const word = fc.string({
  unit: fc.constantFrom(...'aaabbeIñä𐐨', 'B', 'n\u0303'),
  minLength: 1,
  maxLength: 3,
});
const phrase = (maxLength: number) =>
  fc
    .tuple(fc.array(word, { minLength: 1, maxLength }), fc.constantFrom(' ', '-'))
    .map(([words, gap]) => words.join(gap));

test('any entries, under any rules for letters, on a first clue and a later one', () => {
  let withAnswers = 0;
  const property = fc.property(
    fc.array(phrase(2), { minLength: 5, maxLength: 40 }),
    fc.array(phrase(3), { minLength: 2, maxLength: 4 }),
    fc.constantFrom(
      {},
      { keepLetters: 'ñ' },
      { accents: 'expand' },
      { locale: 'tr', accents: 'keep' },
    ),
    fc.boolean(),
    fc.infiniteStream(fc.nat(3)),
    (entries, parts, rules, isOneRun, known) => {
      const model = modelOf(entries, rules);
      const words = model.wordsOf(entries[0]);
      const text = parts.join(', ');
      fc.pre(cleanText(text, rules).length >= words.join('').length * 2);
      const lengths = model.shapeOf(isOneRun ? [words.join('')] : words);
      const pattern = [...words.join('')]
        .map((letter) => (known.next().value ? '?' : letter))
        .join('');
      const solver = new Crossword(entries, rules);
      if (expectAgreement(solver, model, text, pattern, lengths, rules) > 0) withAnswers++;
      expectAgreement(solver, model, text, pattern, lengths, rules);
    },
  );
  fc.assert(property, { seed: 27, numRuns: 400 });
  expect(withAnswers).toBeGreaterThan(150);
});

test('a whole list, with its names, accents and apostrophes', () => {
  const words = english({ names: true });
  const model = modelOf(words.all());
  const text = 'Stressed Parisian, in a rare place, near a stone café: "Listen to me!"';
  for (const pattern of ['???e', '?????', 's?????', 'd???????']) {
    expect(
      expectAgreement(new Crossword(words), model, text, pattern, [pattern.length]),
    ).toBeGreaterThan(0);
  }
});
