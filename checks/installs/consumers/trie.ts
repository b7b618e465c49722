import { FormatError, FrozenTrie, FrozenTrieMap, Trie, TrieMap } from '@x/trie';

// @ts-expect-error: the declarations are found, so the values have a type.
new TrieMap<number>().set('cat', 'nine');

const pets = new Trie(['cat', 'dog', 'car']);
const frozen: FrozenTrie = FrozenTrie.fromBytes(pets.toBytes()).union(new Set(['cow']));
const lives = new TrieMap<number>().set('cat', 9).set('cow', 1).toBytes();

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
  reason: reasonFor(lives),
};
export const expected: typeof actual = {
  found: ['car', 'cat'],
  next: ['a', 'o'],
  top: [['cat', 9]],
  reason: 'foreign',
};
