import {
  ByteReader,
  ByteWriter,
  Kind,
  type Loading,
  type ReadNested,
  type Saving,
  type Storable,
  ValueReader,
} from '@x/collections';
import type { Store, ValueAt, Walker } from '../core/store.js';

/*
 * The body of a stored Judy array. Each store has its own form for the keys.
 *
 *   | number of keys: 4 | bytes of keys: 4 | keys | values, in a map |
 */

export function storable(store: Store<unknown>): Storable {
  return { kind: store.kind, writeBody: (saving) => writeBody(store, saving) };
}

function hasValues({ kind }: Store<unknown>): boolean {
  return kind !== Kind.Judy1 && kind !== Kind.BigJudy1;
}

function writeBody(store: Store<unknown>, saving: Saving): void {
  const { out } = saving;
  out.uint32(store.size);
  const length = out.extend(4);
  const walk = store.saveKeys(out);
  out.view.setUint32(length, out.length - length - 4, true);
  if (!hasValues(store)) return;
  saving.writeValues({
    count: store.size,
    *values() {
      for (const walker = walk(); walker.advance(); ) yield store.read(walker.cell());
    },
    keyAt: (index) => keyAt(walk(), index),
    version: () => store.version,
  });
}

function keyAt(walker: Walker<unknown>, index: number): unknown {
  for (let step = 0; step <= index; step++) walker.advance();
  return walker.key();
}

/** Fills an empty store. In a map, `readNested` makes each value that is a collection. */
export function loadBody(store: Store<unknown>, loading: Loading, readNested?: ReadNested): void {
  const { body } = loading;
  const count = body.uint32();
  const keys = body.part(body.uint32());
  const start = keys.position;
  // The tree may not be there yet when a value is found wanting, so the keys are loaded afresh.
  const storedKeyAt = (index: number): unknown => {
    store.clear();
    fill(store, new ByteReader(keys.bytes, keys.view, start, keys.end), count, () => 0);
    return keyAt(store.saveKeys(new ByteWriter())(), index);
  };
  const values = hasValues(store) ? new ValueReader(loading, count, storedKeyAt) : undefined;
  body.expectEnd();
  fill(store, keys, count, (index) => readNested && values?.at(index, readNested));
}

function fill(store: Store<unknown>, keys: ByteReader, count: number, valueAt: ValueAt): void {
  store.loadKeys(keys, count, valueAt);
  keys.expectEnd();
  store.settle(count);
}
