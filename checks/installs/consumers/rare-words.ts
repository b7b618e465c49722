import { language as spanish } from '@x/wordlist-es/rare';
import { language as french } from '@x/wordlist-fr/rare';

export const actual = [
  spanish.words().has('tejiéramos'),
  french.words().has('ornithorynque'),
  french.elisions?.some((elision) => elision.goesBefore('ornithorynque')),
];
export const expected: typeof actual = [true, true, true];
