import {
  FormatError,
  FrozenTrie,
  FrozenTrieMap,
  foldCaseAndAccents,
  Trie,
  type TrieCursor,
  TrieMap,
} from '@x/trie';

// @ts-expect-error: the declarations are found, so the values have a type.
new TrieMap<number>().set('cat', 'nine');

const pets = new Trie(['cat', 'dog', 'car']);
const frozen: FrozenTrie = FrozenTrie.fromBytes(pets.toBytes()).union(new Set(['cow']));
const lives = new TrieMap<number>().set('cat', 9).set('cow', 1).toBytes();

const cursor: TrieCursor<number> = TrieMap.fromBytes<number>(lives).cursor();
const typed = { typos: 1, fold: foldCaseAndAccents };

function reasonFor(bytes: Uint8Array): string | undefined {
  try {
    Trie.fromBytes(bytes);
  } catch (error) {
    if (error instanceof FormatError) return error.reason;
  }
  return undefined;
}

export const actual = {
  found: pets.lookup('ca'),
  next: frozen.continuations('c'),
  top: FrozenTrieMap.fromBytes<number>(lives).top('c', 1),
  value: cursor.push('cow') && cursor.value,
  indexes: Array.from(pets.occurrences('scatter'), ({ index }) => index),
  completed: TrieMap.fromBytes<number>(lives).complete('ÀCT', typed),
  reason: reasonFor(lives),
};
export const expected: typeof actual = {
  found: ['car', 'cat'],
  next: ['a', 'o'],
  top: [['cat', 9]],
  value: 1,
  indexes: [1],
  completed: [{ word: 'cat', value: 9, distance: 1 }],
  reason: 'foreign',
};
