/** What `Guide.only` gives when more than one code point may come next. */
export const enum Next {
  Any = -1,
}

/**
 * Steers a walk: an automaton that reads keys a code point at a time.
 *
 * It keeps one state for each level of the tree, so backing up costs nothing and memory follows
 * the number of nodes on a path, not the length of a key. Level 0 holds the starting state.
 */
export interface Guide {
  /**
   * Reads a code point in the state at level `from`, and puts the new state at level `to`, which is
   * the same level or the next. False if no key that goes on this way can be accepted.
   */
  advance(from: number, to: number, codePoint: number): boolean;
  /** Whether a key that ends in this level's state is a result. */
  accepts(level: number): boolean;
  /** The one code point that may come next, which spares trying every child; or `Next.Any`. */
  only(level: number): number;
  /**
   * At a level that it accepts, whether every key that goes on from there is just as good. A search
   * that can take a subtree whole then need not enter it.
   */
  acceptsAll?(level: number): boolean;
}
