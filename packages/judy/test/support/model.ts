/** A sorted array of keys beside a Map: too simple to be wrong. */
export class SortedModel<K, V> {
  keys: K[] = [];
  values = new Map<K, V>();

  constructor(readonly isBefore = (a: K, b: K) => a < b) {}

  rank(key: K, inclusive = false) {
    let [start, end] = [0, this.keys.length];
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (this.isBefore(this.keys[middle], key)) start = middle + 1;
      else end = middle;
    }
    return inclusive && this.values.has(key) ? start + 1 : start;
  }

  set(key: K, value: V) {
    if (!this.values.has(key)) this.keys.splice(this.rank(key), 0, key);
    this.values.set(key, value);
  }

  delete(key: K) {
    if (this.values.has(key)) this.keys.splice(this.rank(key), 1);
    return this.values.delete(key);
  }

  entry(rank: number) {
    if (rank < 0 || rank >= this.keys.length) return undefined;
    return [this.keys[rank], this.values.get(this.keys[rank])];
  }

  entries() {
    return this.keys.map((key) => [key, this.values.get(key)]);
  }

  /** What every search from `key` should give. */
  searches(key: K, other: K) {
    const [below, through] = [this.rank(key), this.rank(key, true)];
    return {
      first: this.entry(below),
      next: this.entry(through),
      last: this.entry(through - 1),
      prev: this.entry(below - 1),
      nth: this.entry(below),
      upTo: through,
      between: Math.max(this.rank(other, true) - below, 0),
    };
  }
}

/** The same searches, asked of an ordered Judy array. */
export function searches(judy, key, other) {
  return {
    first: judy.first(key),
    next: judy.next(key),
    last: judy.last(key),
    prev: judy.prev(key),
    nth: judy.nth(judy.size - judy.count(key) + 1),
    upTo: judy.count(undefined, key),
    between: judy.count(key, other),
  };
}
