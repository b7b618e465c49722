import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WordList } from '@x/wordlist';
import { expect, onTestFinished, test } from 'vitest';
import { codeOf, pageTextOf, summaryOf } from '../scripts/describe.js';

const language = {
  code: 'haw',
  name: 'Ōlelo',
  letters: { keepLetters: 'ō' },
  words: () => WordList.parse('aloha'),
};

test('a code has two or three small letters', () => {
  expect(['@x/wordlist-sv', '@x/wordlist-haw'].map(codeOf)).toEqual(['sv', 'haw']);
  for (const name of ['@x/wordlist', '@x/wordlist-pt-br', '@x/wordlist-bare']) {
    expect(() => codeOf(name)).toThrow(`${name} must be`);
  }
});

test('a copied package that keeps the old code is refused', () => {
  expect(() => summaryOf('sv', language)).toThrow("must be 'sv', not 'haw'");
});

test('a summary says whether there is a model, and holds neither it nor the words', () => {
  const summary = { name: 'Ōlelo', letters: { keepLetters: 'ō' } };
  const model = { scorerFor: () => ({ cost: () => 1 }) };
  expect(summaryOf('haw', language)).toEqual(summary);
  expect(summaryOf('haw', { ...language, model })).toEqual({ ...summary, hasModel: true });
});

test('page.json is optional, and so is each of its fields', () => {
  const folder = mkdtempSync(join(tmpdir(), 'wordkit-language-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(pageTextOf(folder, language)).toEqual({ englishName: 'Ōlelo', examples: [] });
  writeFileSync(join(folder, 'page.json'), '{ "englishName": "Hawaiian" }');
  expect(pageTextOf(folder, language)).toEqual({ englishName: 'Hawaiian', examples: [] });
});
