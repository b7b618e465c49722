import { expect, test } from 'vitest';
import { file, wordkit } from './wordkit.js';

test('groups quotes the entries with spaces, and leaves other lines as they were', () => {
  const list = 'dirty room\ndormitory\n"tis\nsit\n"ab\nb a\n';
  expect(wordkit(['groups', '-d', '-', '--dict-format', 'lines'], list).lines.sort()).toEqual([
    '"\\"ab" "b a"',
    '"dirty room" dormitory',
    'sit "tis',
  ]);
});

test.each([[[]], [['--all']], [['--random']]])('anagram %j tells one entry from two', (flags) => {
  const words = file('words.txt', 'ice cream\nice\ncream\nox\n');
  const args = ['anagram', '-d', words, '--sorted', ...flags];
  const lines = ['"ice cream" ox', 'cream ice ox'];
  expect(wordkit([...args, 'xomaerceci']).lines.sort()).toEqual(lines);
  expect(wordkit([...args, '-'], 'xomaerceci\n').lines.sort()).toEqual(
    lines.map((line) => `xomaerceci\t${line}`),
  );
});

test('a listing with nothing to quote is as from a list with no phrases', () => {
  const list = (words) => wordkit(['anagram', '--all', 'taco x', '-d', '-'], words).lines;
  expect(list('cat\nox\nice cream\n')).toEqual(list('cat\nox\n'));
  expect(list('cat\nox\n')).toHaveLength(1);
});

test('tree quotes the spellings that hold its comma', () => {
  const tree = (list) => wordkit(['tree', '', '-d', '-', '--dict-format', 'lines'], list).lines;
  expect(tree('so, so\nSo, so\n')).toEqual(['"so, so", "So, so"']);
  expect(tree('so so\nSo so\n')).toEqual(['so so, So so']);
});
