/*
 * A string tree holds keys in a form that has no zero byte but the one that ends it. No key is
 * then a prefix of another, so two keys always differ at a byte that both have, and a comparison
 * needs no lengths. text.ts and hs/bytes.ts write and read this form.
 */
export const enum Terminator {
  Byte = 0,
  /** A key is followed by zeros up to this length, so that it can be read a word at a time. */
  Padded = 4,
}

const enum Capacity {
  Usual = 1024,
  /** A larger buffer is let go when the next small key comes. */
  Lasting = 65536,
}

/** How many leading bytes two big-endian words have in common. */
export function equalBytes(first: number, second: number): number {
  return Math.clz32(first ^ second) >>> 3;
}

/** A key in its stored form, in a buffer that the next key reuses. */
export class KeyBuffer {
  bytes: Uint8Array = new Uint8Array(Capacity.Usual);
  view: DataView = new DataView(this.bytes.buffer);
  /** The terminator is included. */
  length = 0;

  /** The buffer, with room for a key of up to `most` bytes. */
  begin(most: number): Uint8Array {
    const needed = most + Terminator.Padded;
    const { length } = this.bytes;
    if (needed > length || (length > Capacity.Lasting && needed <= Capacity.Usual)) {
      this.bytes = new Uint8Array(Math.max(needed + (needed >>> 2), Capacity.Usual));
      this.view = new DataView(this.bytes.buffer);
    }
    return this.bytes;
  }

  /** Ends a key of `length` bytes. */
  end(length: number): this {
    this.view.setInt32(length, Terminator.Byte, true);
    this.length = length + 1;
    return this;
  }

  /** Takes a key that is in its stored form already. */
  load(key: Uint8Array): this {
    this.begin(key.length).set(key);
    return this.end(key.length - 1);
  }

  /** How many of `most` bytes of a heap, from `address`, are the same as the key's from `at`. */
  match(at: number, view: DataView, address: number, most: number): number {
    const key = this.view;
    let same = 0;
    while (
      same + 4 <= most &&
      view.getInt32(address + same, true) === key.getInt32(at + same, true)
    ) {
      same += 4;
    }
    while (same < most && view.getUint8(address + same) === key.getUint8(at + same)) same++;
    return same;
  }

  /** Copies `length` bytes of the key, from `at`, to a heap. */
  copyTo(at: number, view: DataView, address: number, length: number): void {
    const key = this.view;
    let done = 0;
    for (; done + 4 <= length; done += 4)
      view.setInt32(address + done, key.getInt32(at + done, true), true);
    for (; done < length; done++) view.setUint8(address + done, key.getUint8(at + done));
  }
}

/** The key of the call in progress. Calls never nest, so all trees share it. */
export const currentKey: KeyBuffer = new KeyBuffer();
