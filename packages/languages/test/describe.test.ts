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

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'wordkit-language-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a code has two or three small letters', () => {
  expect(['@x/wordlist-sv', '@x/wordlist-haw'].map(codeOf)).toEqual(['sv', 'haw']);
  for (const name of ['@x/wordlist', '@x/wordlist-pt-br', '@x/wordlist-bare']) {
    expect(() => codeOf(name)).toThrow(`${name} must be`);
  }
});

test('a copied package that keeps the old code is refused', () => {
  expect(() => summaryOf('sv', '.', language)).toThrow("must be 'sv', not 'haw'");
});

test('a summary says whether there is a larger list, and holds neither the words nor a model', () => {
  const summary = { code: 'haw', name: 'Ōlelo', letters: { keepLetters: 'ō' } };
  const model = { scorerFor: () => ({ cost: () => 1 }) };
  const folder = emptyFolder();
  for (const subpath of ['./language', './rare']) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ exports: { [subpath]: 'a.js' } }));
    const hasRare = subpath === './rare';
    expect(summaryOf('haw', folder, { ...language, model })).toEqual({ ...summary, hasRare });
  }
});

test('page.json is optional, and so is each of its fields', () => {
  const folder = emptyFolder();
  expect(pageTextOf(folder, language)).toEqual({ englishName: 'Ōlelo', examples: [] });
  writeFileSync(join(folder, 'page.json'), '{ "englishName": "Hawaiian" }');
  expect(pageTextOf(folder, language)).toEqual({ englishName: 'Hawaiian', examples: [] });
});
