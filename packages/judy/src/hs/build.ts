import { setLink } from '../core/edge.js';
import type { Heap } from '../core/heap.js';
import { TreeBuilder } from '../integer/tree-builder.js';
import { addToBucket, Bucket, forEachBucket, moveValue } from './bucket.js';
import { keyOf, type Records } from './records.js';

/** Enough for a hash, its bucket and their share of the branches. */
const HEAP_PER_KEY = 8;
const DIGITS = 256;

/** Records in any order, and the hash of each. */
export interface HashedRecords {
  hashes: Int32Array;
  links: Uint32Array;
}

export function hashedRecords(count: number): HashedRecords {
  return { hashes: new Int32Array(count), links: new Uint32Array(count) };
}

/** Builds the tree of hashes in a heap that has none, and gives those that several keys have. */
export function buildHashTree(heap: Heap, records: Records, hashed: HashedRecords): number[] {
  sortByHash(hashed);
  const { hashes, links } = hashed;
  const { length } = hashes;
  heap.expect(HEAP_PER_KEY * length);
  const builder = new TreeBuilder(heap, Bucket.Bytes);
  for (let index = 0; index < length; index++) {
    if (index === 0 || hashes[index] !== hashes[index - 1]) builder.add(0, hashes[index]);
  }
  builder.finish();

  const shared: number[] = [];
  let index = 0;
  forEachBucket(heap, (bucket, hash) => {
    const first = index++;
    setLink(heap.view, bucket, links[first]);
    for (; index < length && hashes[index] === hash; index++) {
      const key = keyOf(records, links[index]);
      moveValue(heap, records, links[index], key, addToBucket(heap, records, bucket, key));
    }
    if (index > first + 1) shared.push(hash);
  });
  return shared;
}

/** A radix sort, from the lowest byte up. */
function sortByHash(hashed: HashedRecords): void {
  const spare = hashedRecords(hashed.hashes.length);
  sortByDigit(hashed, spare, 0);
  sortByDigit(spare, hashed, 8);
  sortByDigit(hashed, spare, 16);
  sortByDigit(spare, hashed, 24);
}

const places = new Uint32Array(DIGITS + 1);

function sortByDigit({ hashes, links }: HashedRecords, to: HashedRecords, shift: number): void {
  const { hashes: toHashes, links: toLinks } = to;
  const next = places.fill(0);
  for (let index = 0; index < hashes.length; index++)
    next[((hashes[index] >>> shift) & 0xff) + 1]++;
  for (let digit = 1; digit < DIGITS; digit++) next[digit] += next[digit - 1];
  for (let index = 0; index < hashes.length; index++) {
    const place = next[(hashes[index] >>> shift) & 0xff]++;
    toHashes[place] = hashes[index];
    toLinks[place] = links[index];
  }
}
