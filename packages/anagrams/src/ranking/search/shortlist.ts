interface Entry {
  /** Lower is better. */
  priority: number;
  /** Of entries with the same key, only the best is kept. */
  key: number;
}

/** Keeps the best few of many entries. */
export class Shortlist<Item extends Entry> {
  /** No entry at or above this priority can make the list. */
  bar = Infinity;
  readonly #width: number;
  readonly #margin: number;
  readonly #byKey = new Map<number, Item>();

  /** An entry that is more than `margin` behind the best is dropped, however few there are. */
  constructor(width: number, margin: number) {
    this.#margin = margin;
    this.#width = width;
  }

  add(item: Item): void {
    const rival = this.#byKey.get(item.key);
    if (rival !== undefined && rival.priority <= item.priority) return;
    this.#byKey.set(item.key, item);
    this.bar = Math.min(this.bar, item.priority + this.#margin);
    if (this.#byKey.size >= 2 * this.#width) this.#trim();
  }

  /** Empties it, and gives its entries, best first. */
  takeBest(): Item[] {
    const kept = [...this.#byKey.values()].filter(({ priority }) => priority <= this.bar);
    this.#byKey.clear();
    return kept.sort((a, b) => a.priority - b.priority).slice(0, this.#width);
  }

  #trim(): void {
    const items = [...this.#byKey.values()];
    // A typed array sorts several times faster than objects do.
    const priorities = new Float64Array(items.length);
    for (let at = 0; at < items.length; at++) priorities[at] = items[at].priority;
    this.bar = Math.min(this.bar, priorities.sort()[this.#width - 1]);
    for (const { key, priority } of items) if (priority > this.bar) this.#byKey.delete(key);
  }
}
