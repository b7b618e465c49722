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

test('tree quotes the spellings that hold its comma', () => {
  const tree = (list) => wordkit(['tree', '', '-d', '-', '--dict-format', 'lines'], list).lines;
  expect(tree('so, so\nSo, so\n')).toEqual(['"so, so", "So, so"']);
  expect(tree('so so\nSo so\n')).toEqual(['so so, So so']);
});
