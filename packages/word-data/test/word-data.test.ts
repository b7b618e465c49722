import { expect, test } from 'vitest';
import { expandFrontCoding, frontCode, withNotices, withoutNotices } from '../src/index.js';

test('front coding repeats at most nine characters', () => {
  const words = [
    'abaca',
    'abacas',
    'aback',
    'abandonaremos',
    'abandonaréis',
    'abandonaréislo',
    'ñu',
  ];
  expect(frontCode(words)).toBe('0abaca5s4k3ndonaremos9éis9éislo0ñu');
  expect([...expandFrontCoding(frontCode(words))]).toEqual(words);
});

test('notices go before the lines, as comments', () => {
  const content = withNotices(['One\n\nnotice\n', 'Another\n'], ['a', 'b']);
  expect(content).toBe('# One\n#\n# notice\n#\n# Another\n#\na\nb\n');
  expect(withoutNotices(content)).toEqual(['a', 'b']);
});
