// Times adding, saving, loading and cloning some number of keys, in a process of its own.

import { Trie, TrieMap } from '@x/trie';
import { retainedBytes } from '../processes.js';
import { time } from '../trie/timing.js';
import { readWords } from '../trie/words.js';

/** Nanoseconds or bytes, for each key. */
export interface Loading {
  add: number;
  save: number;
  load: number;
  clone: number;
  copy: number;
  fileBytes: number;
  memoryBytes: number;
}

const scramble = (index: number): number => Math.imul(index, 0x9e3779b1) >>> 0;

/** Distinct keys, by index, in an order that has nothing to do with the alphabet. */
const shapes = {
  ids: () => (index: number) => scramble(index).toString(36),
  pairs() {
    const words = readWords();
    return (index: number) => {
      const number = scramble(index) * 23;
      return `${words[number % words.length]} ${words[Math.floor(number / words.length)]}`;
    };
  },
};

export type Shape = keyof typeof shapes;

const [kind, shape, countText] = process.argv.slice(2);
const count = Number(countText);
const keyAt = shapes[shape as Shape]();
const keys = Array.from({ length: count }, (_, index) => Buffer.from(keyAt(index)).toString());

function fill(): Trie | TrieMap<number> {
  if (kind === 'Trie') return new Trie(keys);
  const map = new TrieMap<number>();
  for (const key of keys) map.set(key, key.length);
  return map;
}

function saved(): { bytes: Uint8Array; save: number } {
  const filled = fill();
  const start = performance.now();
  const bytes = filled.toBytes();
  return { bytes, save: ((performance.now() - start) * 1e6) / count };
}

const add = time(count, () => fill().size).nanoseconds;
const { bytes, save } = saved();
const open = (): Trie | TrieMap<unknown> =>
  kind === 'Trie' ? Trie.fromBytes(bytes) : TrieMap.fromBytes(bytes);
const before = retainedBytes();
const loaded = open();
const memory = retainedBytes() - before;
if (loaded.size !== count || !loaded.has(keys[count - 1])) throw new Error('a key is missing');
const buffer = new Uint8Array(memory).fill(1);
const result: Loading = {
  add,
  save,
  load: time(count, () => open().size).nanoseconds,
  clone: time(count, () => loaded.clone().size).nanoseconds,
  copy: time(count, () => buffer.slice().length).nanoseconds,
  fileBytes: bytes.length / count,
  memoryBytes: memory / count,
};
console.log(JSON.stringify(result));
