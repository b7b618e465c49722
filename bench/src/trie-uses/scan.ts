// Finds every word in the prose with one structure, in a process of its own.

import { AhoCorasick } from '@monyone/aho-corasick';
import { AhoCorasick as DoubleArray } from '@monyone/aho-corasick/fast';
import { FrozenTrie, Trie } from '@x/trie';
import { type Timing, time } from '../trie/timing.js';
import { readWords } from '../trie/words.js';
import { prose } from './inputs.js';

export interface Scans {
  collected: Timing;
  /** The peer has no lazy form. */
  oneByOne?: Timing;
}

const text = prose();

// Each scan adds up where the matches end, which all must agree on.
function byTrie(trie: Trie | FrozenTrie): Scans {
  const add = (sum: number, { word, index }: { word: string; index: number }): number =>
    sum + index + word.length;
  return {
    collected: time(1, () => [...trie.occurrences(text)].reduce(add, 0)),
    oneByOne: time(1, () => {
      let sum = 0;
      for (const occurrence of trie.occurrences(text)) sum = add(sum, occurrence);
      return sum;
    }),
  };
}

function byPeer(automaton: AhoCorasick | DoubleArray): Scans {
  const scan = (): number => automaton.matchInText(text).reduce((sum, { end }) => sum + end, 0);
  return { collected: time(1, scan) };
}

const scanners: Record<string, (words: string[]) => Scans> = {
  Trie: (words) => byTrie(new Trie(words)),
  FrozenTrie: (words) => byTrie(FrozenTrie.from(words)),
  peer: (words) => byPeer(new AhoCorasick(words)),
  fastPeer: (words) => byPeer(new DoubleArray(words)),
};

console.log(JSON.stringify(scanners[process.argv[2]](readWords())));
