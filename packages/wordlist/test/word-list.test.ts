import { expect, test } from 'vitest';
import { WordList } from '../src/index.js';

test('sorts and collapses duplicates', () => {
  expect([...WordList.from(['b', 'a', 'b'])]).toEqual(['a', 'b']);
  expect([...WordList.parse('cat\r\nact\r\n', { order: 'given' })]).toEqual(['cat', 'act']);
});
