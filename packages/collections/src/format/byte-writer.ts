/** Lengths and offsets in the stored format have 32 bits. */
const MOST_BYTES = 2 ** 32 - 1;

/** Appends little-endian numbers to a buffer that grows. Growing replaces `bytes` and `view`. */
export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(256);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;

  /** Appends this many zeros for the caller to fill in, and gives where they start. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.bytes.length) this.#grow(start + count);
    this.length += count;
    return start;
  }

  uint8(value: number): void {
    const at = this.extend(1);
    this.bytes[at] = value;
  }

  uint16(value: number): void {
    const at = this.extend(2);
    this.view.setUint16(at, value, true);
  }

  uint32(value: number): void {
    const at = this.extend(4);
    this.view.setUint32(at, value, true);
  }

  /** A whole number below 2^53, seven bits to a byte (unsigned LEB128). */
  varint(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.uint8(rest | 0x80);
    this.uint8(rest);
  }

  append(bytes: Uint8Array): void {
    const at = this.extend(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** What was written, in a buffer of just that size. */
  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  #grow(needed: number): void {
    if (needed > MOST_BYTES) throw new RangeError('A stored collection must be under 4 GiB');
    const larger = new Uint8Array(Math.min(Math.max(needed, 2 * this.length), MOST_BYTES));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
