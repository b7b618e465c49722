// Sorted words with no digits in them. In place of a line feed, a digit says how much of the last
// word to repeat:
//
//   abaca⏎abacas⏎aback⏎   is   0abaca5s4k

const LONGEST_SHARED_PREFIX = 9;

export function frontCode(words: readonly string[]): string {
  const coded = words.map((word, place) => {
    const previous = words[place - 1] ?? '';
    let shared = 0;
    while (shared < LONGEST_SHARED_PREFIX && word[shared] === previous[shared]) shared++;
    return `${shared}${word.slice(shared)}`;
  });
  return coded.join('');
}

export function* expandFrontCoding(coded: string): Generator<string, void> {
  let word = '';
  for (const [, shared, rest] of coded.matchAll(/(\d)(\D+)/g)) {
    word = word.slice(0, Number(shared)) + rest;
    yield word;
  }
}
