// Freezes a word file as a user would, and prints how many words and bytes that makes.

import { readFileSync } from 'node:fs';
import { FrozenTrie } from '@x/trie';

const frozen = FrozenTrie.from(readFileSync(process.argv[2], 'utf8').trimEnd().split('\n'));
console.log(JSON.stringify([frozen.size, frozen.toBytes().length]));
