import { expect, test } from 'vitest';
import { english, englishLevels } from '../src/index.js';

test('the levels hold the words of the list', () => {
  expect(
    englishLevels()
      .flatMap((list) => list.all())
      .sort(),
  ).toEqual(english().all());
});
