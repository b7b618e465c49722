/**
 * An `IterableIterator` that also has `take`, `map` and the other helpers of a generator, wherever
 * your `lib` declares them.
 */
export interface WordIterator
  extends IterableIterator<string>,
    Omit<Generator<string>, keyof IterableIterator<string>> {
  [Symbol.iterator](): WordIterator;
}
