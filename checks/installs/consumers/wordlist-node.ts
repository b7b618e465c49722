import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { WordList } from '@x/wordlist';
import { readWordList } from '@x/wordlist/node';

writeFileSync('pets.gz', gzipSync('dog\ncat\n'));
const pets: WordList = readWordList('pets.gz');

export const actual = { isOneClass: pets instanceof WordList, words: pets.all() };
export const expected: typeof actual = { isOneClass: true, words: ['cat', 'dog'] };
