// Finds every word in the prose with one structure, in a process of its own. That holds for the
// two ways too: once results have been kept, V8 makes later ones in its slower old space.

import { AhoCorasick } from '@monyone/aho-corasick';
import { AhoCorasick as DoubleArray } from '@monyone/aho-corasick/fast';
import { FrozenTrie, Trie } from '@x/trie';
import { time } from '../trie/timing.js';
import { readWords } from '../trie/words.js';
import { prose } from './inputs.js';

/** Adds up where the matches end, which all must agree on. */
type Scan = () => number;

const text = prose();
const isLazy = process.argv[3] === 'lazy';

function byTrie(trie: Trie | FrozenTrie): Scan {
  return () => {
    const occurrences = trie.occurrences(text);
    let sum = 0;
    for (const { word, index } of isLazy ? occurrences : [...occurrences])
      sum += index + word.length;
    return sum;
  };
}

function byPeer(automaton: AhoCorasick | DoubleArray): Scan {
  return () => automaton.matchInText(text).reduce((sum, { end }) => sum + end, 0);
}

const scanners: Record<string, (words: string[]) => Scan> = {
  Trie: (words) => byTrie(new Trie(words)),
  FrozenTrie: (words) => byTrie(FrozenTrie.from(words)),
  peer: (words) => byPeer(new AhoCorasick(words)),
  fastPeer: (words) => byPeer(new DoubleArray(words)),
};

console.log(JSON.stringify(time(1, scanners[process.argv[2]](readWords()))));
