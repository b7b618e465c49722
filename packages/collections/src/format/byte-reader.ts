import { wrongArgument } from '../errors.js';
import { damaged } from './format-error.js';

/** Unlike `instanceof`, this also knows the arrays of another realm, such as a frame or a test. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** A reader of all the bytes that a user gave. `overrun` makes the error for reading past them. */
export function readerOf(bytes: Uint8Array, overrun?: () => Error): ByteReader {
  if (!isUint8Array(bytes)) {
    const allowed = 'a Uint8Array, such as new Uint8Array(arrayBuffer)';
    throw wrongArgument('The bytes', allowed, bytes);
  }
  const { buffer, byteOffset, length } = bytes;
  // A plain array, since the `slice` of a Node Buffer does not copy. A detached buffer has no views.
  const plain = length > 0 ? new Uint8Array(buffer, byteOffset, length) : new Uint8Array(0);
  const view = new DataView(plain.buffer, plain.byteOffset, length);
  return new ByteReader(plain, view, 0, length, overrun);
}

/** Reads little-endian numbers from `position` up to `end`, and never past it. */
export class ByteReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  position: number;
  readonly end: number;
  readonly #overrun: () => Error;

  constructor(
    bytes: Uint8Array,
    view: DataView,
    start: number,
    end: number,
    overrun: () => Error = () => damaged('a part is longer than its place'),
  ) {
    this.bytes = bytes;
    this.view = view;
    this.position = start;
    this.end = end;
    this.#overrun = overrun;
  }

  /** Passes over this many bytes, and gives where they start. */
  skip(count: number): number {
    const start = this.position;
    if (count > this.end - start) throw this.#overrun();
    this.position = start + count;
    return start;
  }

  /** Passes over this many bytes, and gives a reader of just those. */
  part(count: number): ByteReader {
    return new ByteReader(this.bytes, this.view, this.skip(count), this.position);
  }

  uint8(): number {
    return this.bytes[this.skip(1)];
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), true);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  /** A whole number below 2^49, seven bits to a byte (unsigned LEB128). */
  varint(): number {
    const first = this.uint8();
    if (first < 0x80) return first;
    let value = first & 0x7f;
    for (let scale = 0x80; scale < 2 ** 49; scale *= 0x80) {
      const byte = this.uint8();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw damaged('a number is too long');
  }

  expectEnd(): void {
    if (this.position < this.end) throw damaged(`${this.end - this.position} are left over`);
  }
}
