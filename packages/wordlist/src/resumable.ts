/** Makes a generator go on after a `break`, as the iterators of `Set` do, rather than end. */
export function resumable(words: IterableIterator<string>): IterableIterator<string> {
  words.return = undefined;
  return words;
}
