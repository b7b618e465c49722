import {
  ByteReader,
  ByteWriter,
  type FromBytesOptions,
  type Loading,
  load,
  type ReadNested,
  type Saving,
  save,
  type ToBytesOptions,
  ValueReader,
} from '@x/collections';
import { adopt, asStore, contentsOf } from '../collections/contents.js';
import { FAMILY, type Holder } from '../collections/holder.js';
import type { Codec, ValueAt } from '../core/codec.js';
import type { Walker } from '../core/contents.js';
import type { Store } from '../core/store.js';
import { blankOf, type Catalogue, codecOf, ownArrayOf } from './catalogue.js';

/*
 * The body of a stored Judy array. Each store has its own form for the keys.
 *
 *   | number of keys: 4 | bytes of keys: 4 | keys | values, in a map |
 */

export function saveArray(
  outermost: Holder<unknown>,
  options: ToBytesOptions | undefined,
  catalogue: Catalogue,
): Uint8Array {
  return save(outermost, options, (value) => {
    const array = ownArrayOf(value, catalogue);
    if (array === undefined) return undefined;
    const codec = codecOf(array, catalogue);
    return { kind: array[FAMILY].kind, writeBody: (saving) => writeBody(array, codec, saving) };
  });
}

function writeBody(array: Holder<unknown>, codec: Codec, saving: Saving): void {
  const { out } = saving;
  const contents = contentsOf(array);
  out.uint32(contents.size);
  const length = out.extend(4);
  const walk = codec.saveKeys(asStore(array), out);
  out.view.setUint32(length, out.length - length - 4, true);
  if (!array[FAMILY].hasValues) return;
  saving.writeValues({
    count: contents.size,
    *values() {
      for (const walker = walk(); walker.advance(); ) yield walker.value();
    },
    keyAt: (index) => keyAt(walk(), index),
    version: () => contents.version,
  });
}

function keyAt(walker: Walker<unknown>, index: number): unknown {
  for (let step = 0; step <= index; step++) walker.advance();
  return walker.key();
}

/** Fills an empty array from its stored form. */
export function loadArray<T extends Holder<unknown>>(
  empty: T,
  bytes: Uint8Array,
  options: FromBytesOptions | undefined,
  catalogue: Catalogue,
): T {
  return loadBody(empty, load(empty[FAMILY].kind, bytes, options), catalogue);
}

function loadBody<T extends Holder<unknown>>(empty: T, loading: Loading, catalogue: Catalogue): T {
  const { body } = loading;
  const count = body.uint32();
  const keys = body.part(body.uint32());
  const codec = codecOf(empty, catalogue);
  const storeOfKeys = (valueAt: ValueAt): Store<unknown> => {
    const store = empty[FAMILY].newStore();
    const reader = new ByteReader(keys.bytes, keys.view, keys.position, keys.end);
    codec.loadKeys(store, reader, count, valueAt);
    reader.expectEnd();
    store.settle(count);
    return store;
  };
  // The tree may not be there yet when a value is found wanting, so the keys are loaded afresh.
  const storedKeyAt = (index: number): unknown =>
    keyAt(
      codec.saveKeys(
        storeOfKeys(() => 0),
        new ByteWriter(),
      )(),
      index,
    );
  const values = empty[FAMILY].hasValues ? new ValueReader(loading, count, storedKeyAt) : undefined;
  body.expectEnd();
  const readNested: ReadNested = (kind, inner) =>
    loadBody(blankOf(kind, catalogue), inner, catalogue);
  return adopt(
    empty,
    storeOfKeys((index) => values?.at(index, readNested)),
  );
}
