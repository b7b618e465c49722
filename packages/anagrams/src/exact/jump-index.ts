import type { Branch } from './graph.js';
import type { Page } from './page.js';
import type { Subtree } from './subtree.js';

/** Knows how many anagrams there are, and reaches any of them without listing those before. */
export interface JumpIndex {
  readonly total: bigint;
  /** A page of the anagrams, in the order of these subtrees. */
  branches(order: Iterable<Subtree>, page: Page): Iterable<Branch>;
}
