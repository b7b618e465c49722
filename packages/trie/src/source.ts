import type { ByteWriter } from '@x/collections';
import type { Store } from './core/store.js';
import type { Guide } from './guides/guide.js';
import type { Path } from './path.js';
import type { Ranking } from './ranking.js';
import type { Walk } from './walk.js';

/**
 * What a collection reads from: a radix tree, or an automaton in stored bytes. It trusts its
 * arguments. A slot is a number, 0 or more, that leads to a key's value until `version` changes.
 */
export interface Source {
  readonly isMap: boolean;
  readonly size: number;
  /** Changes whenever a key comes or goes. */
  readonly version: number;
  has(key: string): boolean;
  /** The key's slot, or -1. */
  find(key: string): number;
  /** In a map, the value in a slot. */
  valueAt(slot: number): unknown;
  /** How many keys start with the prefix. */
  count(prefix: string): number;
  path(): Path;
  /** A map's keys by their values, until it next changes; `undefined` unless all are numbers. */
  ranking(): Ranking | undefined;
  walk(guide: Guide): Walk;
  /** The same contents as a radix tree that nothing else refers to. */
  toStore(): Store;
  /** Writes the keys in their stored form. */
  writeKeys(out: ByteWriter): void;
}
