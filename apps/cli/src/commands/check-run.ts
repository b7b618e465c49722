import { printResult } from '../output.js';
import { letterFold, lettersBeyond } from '../words/letters.js';
import type { CheckOptions } from './check.js';

export function runCheck(a: string, b: string, options: CheckOptions): void {
  const fold = letterFold(options);
  const phrases = [a, b];
  const [first, second] = phrases.map((phrase) => {
    const letters = fold(phrase).replaceAll('\n', '');
    if (letters === '') throw new Error(`the phrase ${JSON.stringify(phrase)} has no letters`);
    return letters;
  });
  const leftOver = [lettersBeyond(first, second), lettersBeyond(second, first)];
  const reasons = leftOver.flatMap((letters, side) =>
    letters === '' ? [] : `${JSON.stringify(phrases[side])} has ${letters} left over`,
  );
  const anagrams = reasons.length === 0;
  const verdict = anagrams ? 'anagrams' : `not anagrams: ${reasons.join(', and ')}`;
  printResult(options.json, verdict, { anagrams, leftOver });
  if (!anagrams) process.exitCode = 1;
}
