import { setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { TreeBuilder } from '../integer/tree-builder.js';
import { addToBucket, Bucket, forEachBucket, moveValue } from './bucket.js';
import { keyOf, type Records } from './records.js';

/** Enough for a hash, its bucket and their share of the branches. */
const HEAP_PER_KEY = 8;

/** Which half of a 64-bit number comes first in memory is up to the machine. */
const HIGH = new Uint32Array(BigUint64Array.of(1n).buffer).indexOf(0);

/** Gathers records in any order, and then builds the tree of their hashes. */
export class HashTreeBuilder {
  /** Each hash above its record, as one number, so that a typed array's own sort orders them. */
  readonly #pairs: BigUint64Array;
  readonly #halves: Uint32Array;

  constructor(count: number) {
    this.#pairs = new BigUint64Array(count);
    this.#halves = new Uint32Array(this.#pairs.buffer);
  }

  set(index: number, hash: number, record: number): void {
    this.#halves[2 * index + HIGH] = hash;
    this.#halves[2 * index + 1 - HIGH] = record;
  }

  /** Builds the tree in a heap that has none, and gives the hashes that several keys have. */
  build(heap: Heap, records: Records): number[] {
    const halves = this.#halves;
    const { length } = this.#pairs.sort();
    const hashAt = (index: number): number => halves[2 * index + HIGH] | 0;
    const recordAt = (index: number): number => halves[2 * index + 1 - HIGH];
    heap.expect(HEAP_PER_KEY * length);
    const builder = new TreeBuilder(heap, Bucket.Bytes);
    for (let index = 0; index < length; index++) {
      if (index === 0 || hashAt(index) !== hashAt(index - 1)) builder.add(0, hashAt(index));
    }
    builder.finish();

    const shared: number[] = [];
    let index = 0;
    forEachBucket(heap, (bucket, hash) => {
      const first = index++;
      setLink(heap.view, bucket, recordAt(first));
      for (; index < length && hashAt(index) === hash; index++) {
        const key = keyOf(records, recordAt(index));
        moveValue(heap, records, recordAt(index), key, addToBucket(heap, records, bucket, key));
      }
      if (index > first + 1) shared.push(hash);
    });
    return shared;
  }
}
