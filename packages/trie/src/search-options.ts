import { checkFunction, checkObject } from './arguments.js';
import { CachedFolding, type Folding, NO_FOLDING } from './guides/folding.js';
import type { Source } from './source.js';

/** Options of `withPrefix` and `match`. */
export interface FoldOptions {
  /**
   * What a code point, stored or typed, counts as: itself, other characters or none. Results keep
   * their stored spelling. `foldCaseAndAccents` is one such function.
   */
  fold?: ((character: string) => string) | undefined;
}

/** Options of `fuzzy`. */
export interface FuzzyOptions extends FoldOptions {
  /** Whether exchanging two neighbours is one edit, and not two. False by default. */
  swaps?: boolean | undefined;
}

/** Options of `complete`. */
export interface CompleteOptions extends FoldOptions {
  /** The most results. 10 by default. */
  limit?: number | undefined;
  /** The most edits between the typed text and the start of a key. A swap is one. 0 by default. */
  typos?: number | undefined;
}

/** @internal Checks the options, and gives the folding that they ask for. */
export function foldingOf(options: FoldOptions, source: Source): Folding {
  checkObject('options', options);
  const { fold } = options;
  if (fold === undefined) return NO_FOLDING;
  checkFunction('fold', fold);
  return new CachedFolding(fold, source);
}

/** @internal As a callback, in `patterns.map(trie.match, trie)`, a method gets an index for its options. */
export function unlessIndex(options: FoldOptions): FoldOptions {
  return typeof options === 'number' ? {} : options;
}
