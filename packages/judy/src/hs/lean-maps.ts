import { Kind, type MapLike } from '@x/collections';
import { copyInto } from '../collections/forms.js';
import { HashedMap } from '../collections/hashed-map.js';
import { FAMILY, type Family } from '../collections/holder.js';
import { TEXTS } from '../string/key-type.js';
import { BYTE_STRINGS } from './key-type.js';
import { ByteHashStore, TextHashStore } from './store.js';

const JUDY_HS: Family<string> = {
  kind: Kind.JudyHS,
  keyType: TEXTS,
  hasValues: true,
  mostListed: 8,
  newStore: () => new TextHashStore(),
};

const BYTE_JUDY_HS: Family<Uint8Array> = {
  kind: Kind.ByteJudyHS,
  keyType: BYTE_STRINGS,
  hasValues: true,
  mostListed: 8,
  newStore: () => new ByteHashStore(),
};

/** A `JudyHS` without saving, loading and sharing, which brings less code. */
export class LeanJudyHS<V = unknown> extends HashedMap<string, V> {
  /** A copy, whose values are shared. */
  clone(): LeanJudyHS<V> {
    return copyInto(new LeanJudyHS<V>(), this);
  }

  /** @internal */
  get [FAMILY](): Family<string> {
    return JUDY_HS;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'LeanJudyHS';
  }
}

/** A `ByteJudyHS` without saving, loading and sharing, which brings less code. */
export class LeanByteJudyHS<V = unknown> extends HashedMap<Uint8Array, V> {
  /** Whether the other is a map of just these keys, by their content, with the same values. */
  override equals(other: MapLike<Uint8Array>): boolean {
    if (!super.equals(other)) return false;
    if (other instanceof LeanByteJudyHS) return true;
    // A Map can have two arrays of one content.
    const distinct = new LeanByteJudyHS();
    for (const key of { [Symbol.iterator]: () => other.keys() }) distinct.seen(key);
    return distinct.size === this.size;
  }

  /** A copy, whose values are shared. */
  clone(): LeanByteJudyHS<V> {
    return copyInto(new LeanByteJudyHS<V>(), this);
  }

  /** @internal */
  get [FAMILY](): Family<Uint8Array> {
    return BYTE_JUDY_HS;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return 'LeanByteJudyHS';
  }
}
