import type { ByteReader, ByteWriter } from '@x/collections';
import type { Codec, ValueAt } from '../core/codec.js';
import type { Walker } from '../core/contents.js';
import { cursorAt } from '../core/searches.js';
import { HEAP_PER_CELL_BYTE, writeValues } from './bulk.js';
import type { IntegerStore } from './store.js';
import { keyOutOfRange, readRuns, writeRuns } from './stored-runs.js';
import { TreeBuilder } from './tree-builder.js';

/** Enough for most trees that are loaded, so that their heap need not be copied as it grows. */
const HEAP_PER_STORED_BYTE = 1.75;

export const INTEGER_CODEC: Codec<IntegerStore<unknown>> = { saveKeys, loadKeys };

function saveKeys(store: IntegerStore<unknown>, out: ByteWriter): () => Walker<unknown> {
  writeRuns(store.heap.view, store.cellBytes, out);
  return () => store.walk();
}

function loadKeys(
  store: IntegerStore<unknown>,
  keys: ByteReader,
  count: number,
  valueAt: ValueAt,
): void {
  const { heap, cellBytes } = store;
  heap.expect(
    HEAP_PER_STORED_BYTE * (keys.end - keys.position) + HEAP_PER_CELL_BYTE * count * cellBytes,
  );
  const builder = new TreeBuilder(heap, cellBytes);
  readRuns(keys, count, builder);
  store.settle(builder.finish());
  // Every type of key fills one stretch of the 64-bit integers, so only the ends can be outside it.
  for (const end of [cursorAt(store, 0), cursorAt(store, count - 1)]) {
    if (end && !store.isKey(end.key())) throw keyOutOfRange();
  }
  if (cellBytes > 0) writeValues(store, valueAt);
}
