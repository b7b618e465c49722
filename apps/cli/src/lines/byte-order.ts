import type { Records } from './records.js';

/*
 * Multikey quicksort (Bentley and Sedgewick) over chunks of six bytes. Each text's chunk is kept
 * beside its address as a number, so partitioning reads no text.
 *
 *   chunk:  | six bytes, with zeros after the text's end: 48 bits | how many are text: 3 bits |
 */
const CHUNK_BYTES = 6;
const LENGTHS = 8;

/** Records from `start` up to `end`, whose texts share `depth` bytes. Their next chunks are read. */
interface Range {
  start: number;
  end: number;
  depth: number;
}

/** Puts the addresses of records, whose texts all differ, in the order of those texts' bytes. */
export function sortByBytes(records: Records, addresses: Int32Array): void {
  const chunks = new Float64Array(addresses.length);
  const pending: Range[] = [];

  function addUnread(start: number, end: number, depth: number): void {
    if (end - start < 2) return;
    for (let index = start; index < end; index++) {
      chunks[index] = chunkOf(records, addresses[index], depth);
    }
    pending.push({ start, end, depth });
  }

  function swap(first: number, second: number): void {
    const chunk = chunks[first];
    chunks[first] = chunks[second];
    chunks[second] = chunk;
    const address = addresses[first];
    addresses[first] = addresses[second];
    addresses[second] = address;
  }

  /** Moves the chunks below a bound to the front, and gives their end. It has no branch to mispredict. */
  function partition(start: number, end: number, bound: number): number {
    let below = start;
    for (let index = start; index < end; index++) {
      const isBelow = chunks[index] < bound;
      swap(index, below);
      below += Number(isBelow);
    }
    return below;
  }

  addUnread(0, addresses.length, 0);
  for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
    const { start, end, depth } = range;
    // No input is bad for a random pivot.
    const pivot = chunks[start + Math.floor(Math.random() * (end - start))];
    const equal = partition(start, end, pivot);
    const above = partition(equal, end, pivot + 1);
    addUnread(equal, above, depth + CHUNK_BYTES);
    if (end - above > 1) pending.push({ start: above, end, depth });
    if (equal - start > 1) pending.push({ start, end: equal, depth });
  }
}

function chunkOf(records: Records, record: number, depth: number): number {
  const page = records.pageOf(record);
  const start = records.textStart(record) + depth;
  const length = Math.min(records.textLength(record) - depth, CHUNK_BYTES);
  let bytes = 0;
  if (length === CHUNK_BYTES) {
    bytes = page.getUint32(start) * 2 ** 16 + page.getUint16(start + 4);
  } else {
    for (let at = 0; at < CHUNK_BYTES; at++) {
      bytes = bytes * 256 + (at < length ? page.getUint8(start + at) : 0);
    }
  }
  return bytes * LENGTHS + length;
}
