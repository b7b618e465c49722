/** Compares by code point, where `<` compares by UTF-16 unit. */
export function compareCodePoints(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = (a.codePointAt(index) as number) - (b.codePointAt(index) as number);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Like `startsWith`, but half of a surrogate pair is no prefix of the pair. */
export function hasPrefix(word: string, prefix: string): boolean {
  return word.startsWith(prefix) && (word.codePointAt(prefix.length - 1) ?? 0) <= 0xffff;
}

/** The first position below `end` that is not too early, or else `end`. */
export function lowerBound(end: number, isTooEarly: (position: number) => boolean): number {
  let low = 0;
  let high = end;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isTooEarly(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
