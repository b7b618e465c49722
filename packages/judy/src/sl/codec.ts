import type { Codec } from '../core/codec.js';
import { buildTree } from './build.js';
import type { TextStore } from './store.js';
import { readKeys, writeKeys } from './stored-keys.js';

export const TEXT_CODEC: Codec<TextStore> = {
  saveKeys(store, out) {
    writeKeys(store.heap, out);
    return () => store.walk();
  },

  loadKeys(store, keys, count, valueAt) {
    const cells = buildTree(store.heap, readKeys(keys, count));
    for (let index = 0; index < count; index++) store.write(cells[index], valueAt(index));
  },
};
