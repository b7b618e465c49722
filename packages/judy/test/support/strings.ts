import { type Random, times } from './random.js';

export const AWKWARD_KEYS = [
  ...['', '\0', '\0\0', 'a', 'a\0', 'a\0b', 'ab', 'abc', '$', '__proto__', 'constructor'],
  ...[
    '\x7f',
    '\x80',
    'é',
    'e\u0301',
    '\u07ff',
    '\u0800',
    '\ufeff',
    '\ufffd',
    '\uffff',
    '😀',
    '\u{10ffff}',
  ],
  ...['\ud83d', '\ude00', '\ude00\ud83d', '\ud83da', '\ud83d😀', '\ud83d\uffff'],
];

/** Whether `a` comes first by code point, worked out without any encoding. */
export function isBefore(a: string, b: string) {
  let at = 0;
  while (at < a.length && a.codePointAt(at) === b.codePointAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
}

function spell(random: Random, pieces: string[], most: number) {
  return times(random(most + 1), () => pieces[random(pieces.length)]).join('');
}

export const stringPatterns: Record<string, (random: Random) => string[]> = {
  awkward: (random) => [...AWKWARD_KEYS, ...times(1200, () => spell(random, AWKWARD_KEYS, 3))],
  'two-letter': (random) => times(1500, () => spell(random, ['a', 'b'], 14)),
  'wide-alphabet': (random) => {
    const letters = times(300, (code) => String.fromCharCode(code));
    return times(1500, () => spell(random, letters, 3));
  },
  nested: () => times(400, (length) => 'x'.repeat(length)),
  'long and short': (random) => {
    const pieces = ['a', 'b', 'c'.repeat(7), 'a'.repeat(120), 'b'.repeat(253), 'é'.repeat(200)];
    return times(700, () => spell(random, pieces, 5));
  },
  'URL-like': (random) =>
    times(
      1500,
      () => `https://host${random(6)}.example/${spell(random, ['docs/', 'api/'], 3)}${random(999)}`,
    ),
};
