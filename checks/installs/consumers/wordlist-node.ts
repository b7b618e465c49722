import { writeFileSync } from 'node:fs';
import { WordList } from '@x/wordlist';
import { readWordList } from '@x/wordlist/node';

writeFileSync('pets.txt', 'dog\ncat\n');
const pets: WordList = readWordList('pets.txt');

export const actual = { isOneClass: pets instanceof WordList, words: pets.all() };
export const expected: typeof actual = { isOneClass: true, words: ['cat', 'dog'] };
