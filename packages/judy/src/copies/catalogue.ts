import { damaged, type Kind, kindOf } from '@x/collections';
import { FAMILY, Holder, isHolder } from '../collections/holder.js';
import type { Codec } from '../core/codec.js';

interface JudyClass {
  new (content?: never): Holder<unknown>;
  fromBytes(bytes: Uint8Array): Holder<unknown>;
}

/** The kinds of array that saving and sharing can meet. */
export interface Catalogue {
  codecs: Partial<Record<Kind, Codec>>;
  /** For the arrays that are values. */
  classes: Partial<Record<Kind, JudyClass>>;
}

export function codecOf(array: Holder<unknown>, { codecs }: Catalogue): Codec {
  return codecs[array[FAMILY].kind] as Codec;
}

/** An empty array of a kind that was read from bytes, and so may be any number. */
export function blankOf(kind: Kind, { classes }: Catalogue): Holder<unknown> {
  const Class = classes[kind];
  if (Class === undefined) throw damaged(`a value is of kind ${kind}, which is no Judy array`);
  return new Class();
}

/**
 * The value if it is a Judy array. One from another copy of this package keeps its field to itself,
 * so this gives an array of the same keys and values.
 */
export function ownArrayOf(value: unknown, { classes }: Catalogue): Holder<unknown> | undefined {
  if (isHolder(value)) return value;
  // A proxy, whose methods would fail.
  if (value instanceof Holder) return undefined;
  const kind = kindOf(value);
  const Class = kind && classes[kind];
  if (Class === undefined) return undefined;
  const foreign = value as { get?: unknown; toBytes(): Uint8Array };
  // A set may have billions of keys in a few runs.
  return foreign.get ? new Class(foreign as never) : Class.fromBytes(foreign.toBytes());
}
