// Plain definitions of every search, to compare the trie with.
import fc from 'fast-check';

const codePoints = (text) => Array.from(text, (character) => character.codePointAt(0));

export function byCodePoint(a, b) {
  const [left, right] = [codePoints(a), codePoints(b)];
  const at = left.findIndex((codePoint, index) => codePoint !== right[index]);
  return at < 0 || at >= right.length ? left.length - right.length : left[at] - right[at];
}

export const sorted = (words) => [...new Set(words)].sort(byCodePoint);

export function levenshtein(a, b) {
  const target = [...b];
  let row = Array.from({ length: target.length + 1 }, (_, column) => column);
  for (const character of a) {
    const next = [row[0] + 1];
    target.forEach((other, column) => {
      const replace = row[column] + (character === other ? 0 : 1);
      next.push(Math.min(replace, row[column + 1] + 1, next[column] + 1));
    });
    row = next;
  }
  return row.at(-1);
}

export function patternToRegExp(pattern) {
  const source = pattern.replace(/\\?./gsu, (token) => {
    if (token === '?') return '.';
    if (token === '*') return '.*';
    return `\\u{${codePoints(token).at(-1).toString(16)}}`;
  });
  return new RegExp(`^${source}$`, 'su');
}

export function canSpell(word, letters, blanks) {
  const rack = [...letters];
  const missing = [...word].filter((letter) => {
    const at = rack.indexOf(letter);
    if (at >= 0) rack.splice(at, 1);
    return at < 0;
  });
  return missing.length <= blanks;
}

// Few enough that keys collide. The surrogates pair up when they meet, and U+FFFF sorts below
// those pairs by code point but above them by unit.
export const alphabets = [
  ['a', 'b'],
  ['a', '\ud83d', '\ude00', '\ude01', '\uffff'],
  [
    'a',
    'b',
    '\0',
    '$',
    '*',
    '?',
    '\\',
    'é',
    '😀',
    '😁',
    '\ud83d',
    '\ude00',
    '\u{10ffff}',
    '\ue000',
  ],
];

export const textOf = (pieces, maxLength = 6) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));

export const wordsOf = (pieces) => fc.array(textOf(pieces), { maxLength: 60, size: 'max' });

/** Checks a property over each alphabet, with a fixed seed. */
export function forAll(arbitrariesFor, check, numRuns = 300) {
  for (const alphabet of alphabets) {
    fc.assert(fc.property(...arbitrariesFor(alphabet), check), { seed: 20_240_229, numRuns });
  }
}

/** A seeded source of integers below a bound. */
export function randomIntegers(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
