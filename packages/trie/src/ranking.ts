// Best-first search among blocks of keys: only a block that holds a result is opened.

/** The keys at a node: the one that is its text or, for a subtree, all that pass through it. */
export interface Selection {
  text: string;
  isSubtree: boolean;
}

/** Some keys that are neighbours in sorted order. */
export interface Block {
  /** The highest of their values. */
  highest: number;
  /** Lower for a block whose keys sort earlier. */
  order: number;
  isOneKey: boolean;
}

/** How a structure groups the keys of a map of numbers into blocks. */
export interface Ranking<B extends Block = Block> {
  /** Blocks of just the selected keys. The selections are in order, and no key is in two. */
  blocksOf(selections: readonly Selection[]): B[];
  /** The smaller blocks that make up one that is not a single key. */
  partsOf(block: B): B[];
  /** The key of a block that is one. */
  keyOf(block: B): string;
}

/** Whether one number comes before another when the highest are first and NaN is last. */
export function outranks(a: number, b: number): boolean {
  return a > b || (Number.isNaN(b) && !Number.isNaN(a));
}

/** The `limit` selected entries with the highest values: highest first, and then in order. */
export function highestEntries(
  ranking: Ranking,
  selections: readonly Selection[],
  limit: number,
): [string, number][] {
  const heap: Block[] = [];
  for (const block of ranking.blocksOf(selections)) push(heap, block);
  const found: [string, number][] = [];
  while (found.length < limit && heap.length > 0) {
    const block = pop(heap);
    if (block.isOneKey) found.push([ranking.keyOf(block), block.highest]);
    else for (const part of ranking.partsOf(block)) push(heap, part);
  }
  return found;
}

function precedes(a: Block, b: Block): boolean {
  if (outranks(a.highest, b.highest)) return true;
  return !outranks(b.highest, a.highest) && a.order < b.order;
}

function push(heap: Block[], block: Block): void {
  let place = heap.length;
  while (place > 0) {
    const parent = (place - 1) >> 1;
    if (!precedes(block, heap[parent])) break;
    heap[place] = heap[parent];
    place = parent;
  }
  heap[place] = block;
}

function pop(heap: Block[]): Block {
  const [best] = heap;
  const last = heap.pop() as Block;
  if (heap.length === 0) return best;
  let place = 0;
  for (let child = 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], last)) break;
    heap[place] = heap[child];
    place = child;
  }
  heap[place] = last;
  return best;
}
