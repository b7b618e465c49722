import type { ByteReader } from '@x/collections';
import { Cell } from '../core/cell.js';
import type { Codec, ValueAt } from '../core/codec.js';
import { taggedWords } from '../core/sort-words.js';
import { numbersIn } from '../core/views.js';
import { checkUtf8, isAscii } from '../string/utf8-check.js';
import { buildHashTree } from './build.js';
import { encodePart } from './bytes.js';
import { hashKey } from './hash.js';
import { Pages } from './pages.js';
import { newRecord } from './records.js';
import { type HashStore, LARGEST_HEAP_WITH_RECORDS, TextHashStore } from './store.js';
import { readKeys, writeKeys } from './stored-keys.js';

export const HASH_CODEC: Codec<HashStore<unknown>> = {
  saveKeys: (store, out) => writeKeys(store, store.decode, out),
  loadKeys,
  shareRest: ({ seed, pages }) => [Float64Array.of(seed), ...(pages?.parts() ?? [])],
  openRest(store, [seed, ...pages]) {
    store.seed = numbersIn(seed)[0] | 0;
    if (pages.length > 0) store.pages = Pages.over(pages);
  },
};

function loadKeys(
  store: HashStore<unknown>,
  keys: ByteReader,
  count: number,
  valueAt: ValueAt,
): void {
  const recordBytes = keys.end - keys.position + count * Cell.Bytes;
  if (recordBytes > LARGEST_HEAP_WITH_RECORDS) store.pages = new Pages(recordBytes);
  const { records, seed } = store;
  const isText = store instanceof TextHashStore;
  const hashed = taggedWords(count);
  readKeys(keys, count, (start, end, index) => {
    if (isText && !isAscii(keys.view, start, end)) checkUtf8(keys.bytes, start, end);
    const key = encodePart(keys, start, end);
    const record = newRecord(records, key);
    hashed.words[index] = hashKey(key, seed);
    hashed.tags[index] = record;
    store.write(record, valueAt(index));
  });
  for (const hash of buildHashTree(store.heap, records, hashed)) store.pages?.treeHashes.add(hash);
}
