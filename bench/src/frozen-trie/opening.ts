// Times one way to get the word list ready: the first time in a fresh process, and at its best.

import { readFileSync } from 'node:fs';
import { FrozenTrie, Trie } from '@x/trie';
import { time } from '../trie/timing.js';
import { readWords, shuffled } from '../trie/words.js';
import { CSPELL_FILE, TRIE_FILE } from './files.js';

/** In milliseconds. */
export interface Opening {
  first: number;
  warm: number;
}

type Ready = { has(word: string): boolean };

function given<Input>(input: Input, open: (input: Input) => Ready): () => Ready {
  return () => open(input);
}

/** Each reads its input, and gives the step to time. */
const ways = {
  add: () => given(readWords(), (words) => new Trie(words)),
  addShuffled: () => given(shuffled(readWords()), (words) => new Trie(words)),
  load: () => given(readFileSync(TRIE_FILE), Trie.fromBytes),
  open: () => given(readFileSync(TRIE_FILE), FrozenTrie.fromBytes),
  cspell: async () =>
    given(new Uint8Array(readFileSync(CSPELL_FILE)), (await import('cspell-trie-lib')).decodeTrie),
};

export type Way = keyof typeof ways;

const open = await ways[process.argv[2] as Way]();
globalThis.gc?.();
const start = performance.now();
const ready = open();
const first = performance.now() - start;
if (!ready.has('zebra')) throw new Error('a word is missing');
const warm = time(1, () => Number(open().has('zebra'))).nanoseconds / 1e6;
console.log(JSON.stringify({ first, warm } satisfies Opening));
