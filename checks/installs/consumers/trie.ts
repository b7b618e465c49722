import { Trie, TrieMap } from '@x/trie';

// @ts-expect-error: the declarations are found, so the values have a type.
new TrieMap<number>().set('cat', 'nine');

export const actual = new Trie(['cat', 'dog', 'car']).lookup('ca');
export const expected: typeof actual = ['car', 'cat'];
