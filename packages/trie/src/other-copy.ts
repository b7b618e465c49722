import { Kind, kindOf } from '@x/collections';
import { Stride } from './core/layout.js';
import { Store } from './core/store.js';
import { Tree } from './core/tree.js';
import type { Source } from './source.js';

/** The contents of a trie from another copy of this package, whose private fields cannot be read. */
export function sourceOfOtherCopy(value: unknown): Source | undefined {
  const kind = kindOf(value);
  if (kind !== Kind.Trie && kind !== Kind.TrieMap) return undefined;
  const tree = new Tree(new Store(kind === Kind.Trie ? Stride.Set : Stride.Map));
  for (const entry of (value as Map<string, unknown>).entries()) tree.insert(...entry);
  return tree;
}
