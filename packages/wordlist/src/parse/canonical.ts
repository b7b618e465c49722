// The commonest word file is sorted and has only the letters a to z. One regular expression can
// prove that in native code, in less time than a JavaScript loop takes to warm up.

/** Past this many characters, a loop has time to be compiled and is the quicker. */
const LONGEST_TEXT = 2 ** 20;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Comparing two lines takes time in the square of their length, so long ones are left out. */
const SHORT = '(?=[a-z])(?![a-z]{40})';
/** Passes over all that this line shares with the next, as group 1. */
const SHARED = '(?=([a-z]*)[a-z]*\\n\\1)\\1';
/** After that, this line ends first, or it has the earlier letter. */
const EARLIER = [
  '\\n\\1[a-z]',
  ...Array.from(
    LETTERS.slice(0, -1),
    (letter, place) => `${letter}[a-z]*\\n\\1[${LETTERS[place + 1]}-z]`,
  ),
].join('|');

/** A line feed that is followed by neither the end, a word before the next, nor the last word. */
const FAULT = new RegExp(`\\n(?!$|${SHORT}(?:${SHARED}(?:${EARLIER})|[a-z]+\\n$))`);

/** Whether text is sure to be sorted, distinct words with nothing to clean. */
export function isPlainlyCanonical(text: string): boolean {
  if (text.length > LONGEST_TEXT) return false;
  // No line feed comes before the first line, so it is tested apart, with the second.
  const firstLines = /^(?:[a-z]{1,40}\n){2}/.exec(text);
  return firstLines !== null && !FAULT.test(`\n${firstLines[0]}`) && !FAULT.test(text);
}
