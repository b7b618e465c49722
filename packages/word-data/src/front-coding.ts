// Sorted words with no digits in them. In place of a line feed, a digit says how much of the last
// word to repeat:
//
//   abaca⏎abacas⏎aback⏎   is   0abaca5s4k

const LONGEST_SHARED_PREFIX = 9;
const ZERO = 48;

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
  for (let start = 0, end = 1, word = ''; start < coded.length; start = end++) {
    while (end < coded.length && !isDigit(coded.charCodeAt(end))) end++;
    word = word.slice(0, coded.charCodeAt(start) - ZERO) + coded.slice(start + 1, end);
    yield word;
  }
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + LONGEST_SHARED_PREFIX;
}
