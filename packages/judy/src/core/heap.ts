import { Bitmap } from './bitmap.js';
import { Relocation } from './relocation.js';

/*
 * All the nodes of one array share one buffer, and an address is a byte offset into it.
 *
 *   | empty edge | root edge | blocks, live and free, up to `top` | untouched |
 *
 *   free block:  | next free block of its list: 4 | size: 4 | ...
 */
export const enum Address {
  /** No block. An edge that is always empty lies here, so a missing child needs no special case. */
  None = 0,
  Root = 8,
  FirstBlock = 16,
}

const enum FreeBlock {
  Next = 0,
  Size = 4,
}

const enum Bytes {
  /** Every block starts and ends on a multiple of this. */
  Granule = 8,
  /** Holds three entries. */
  FirstBuffer = 64,
  /** Up to this a buffer grows by half, since a new one costs more than its slack. */
  SmallBuffer = 16384,
  /** An address has 32 bits. */
  LargestBuffer = 2 ** 32 - 8,
  /** Larger free blocks are not reused until a compaction. */
  LargestListed = 8192,
  /** Less waste than this is not worth a compaction. */
  Negligible = 256,
  /** Up to this a loop is quicker than a call to `copyWithin`. */
  ShortCopy = 48,
}

/** The list that holds the free blocks that are too large for a list of their own. */
const OVERSIZED = 0;

/** What every empty heap reads from. Nothing writes to it. */
const NO_MEMORY = new DataView(new ArrayBuffer(Address.FirstBlock));

let lastEpoch = 0;

/** The size of the smallest block that holds this many bytes. */
export function blockSize(bytes: number): number {
  return bytes + (-bytes & (Bytes.Granule - 1));
}

/**
 * The size of the block for a node that grows in place. There are four sizes in each doubling,
 * offset by the size of a bitmap so that a full leaf fits its block exactly.
 */
export function roomFor(bytes: number): number {
  if (bytes <= Bitmap.Bytes) return blockSize(bytes);
  const body = bytes - Bitmap.Bytes;
  const step = 1 << (29 - Math.clz32((body - 1) | 128));
  return Bitmap.Bytes + ((body + step - 1) & -step);
}

/** Allocates blocks in one buffer. An address holds until `compact`; a `view`, until it grows. */
export class Heap {
  view: DataView = NO_MEMORY;
  /** Bytes in live blocks. */
  used = 0;
  /** Names this heap in its present state, so that addresses can be remembered outside it. */
  epoch = ++lastEpoch;
  #capacity: number = Address.FirstBlock;
  #nearlyFull: number = Address.FirstBlock;
  #top: number = Address.FirstBlock;
  // These two are made on demand, because they would double the cost of a tiny array.
  #bytes: Uint8Array | undefined;
  #freeLists: number[] | undefined;
  readonly #growth: number;

  /** `growth` is the share of its size that a full buffer gains, and so the most slack it has. */
  constructor(growth: number) {
    this.#growth = growth;
  }

  /** The buffer, for bulk copies. */
  get bytes(): Uint8Array {
    this.#bytes ??= new Uint8Array(this.view.buffer);
    return this.#bytes;
  }

  /** Whether the buffer is about to grow although its free blocks add up to a useful share. */
  get isFragmented(): boolean {
    return this.#top > this.#nearlyFull && this.#hasGaps();
  }

  /** Whether most of the buffer could be given back. */
  get isSparse(): boolean {
    return this.#capacity > 2 * this.used + 2 * Bytes.Negligible;
  }

  /** A block of `size` bytes, which is a multiple of the granule. Its content is arbitrary. */
  allocate(size: number): number {
    let block = this.#takeFree(size);
    if (block === Address.None) {
      this.reserve(size);
      block = this.#top;
      this.#top += size;
    }
    this.used += size;
    return block;
  }

  release(block: number, size: number): void {
    this.used -= size;
    if (block + size === this.#top) {
      this.#top = block;
      return;
    }
    this.#freeLists ??= [];
    const list = size > Bytes.LargestListed ? OVERSIZED : size >>> 3;
    while (this.#freeLists.length <= list) this.#freeLists.push(Address.None);
    this.view.setUint32(block + FreeBlock.Next, this.#freeLists[list], true);
    this.view.setUint32(block + FreeBlock.Size, size, true);
    this.#freeLists[list] = block;
  }

  /** Makes sure that blocks of this total size can be allocated, or throws and changes nothing. */
  reserve(size: number): void {
    if (this.#top + size > this.#capacity) this.#grow(this.#top + size);
  }

  /** As `reserve`, for a change that can be left out when memory is short. */
  tryReserve(size: number): boolean {
    try {
      this.reserve(size);
      return true;
    } catch {
      return false;
    }
  }

  /** Opens `gap` bytes at `offset` in a node of `length` bytes, and gives the node's address. */
  widen(node: number, length: number, offset: number, gap: number): number {
    const size = roomFor(length);
    if (length + gap > size) return this.#move(node, length, offset, gap);
    if (offset < length) this.copy(node + offset + gap, node + offset, length - offset);
    return node;
  }

  /** Cuts `gap` bytes at `offset` out of a node, and gives its address. It cannot fail. */
  narrow(node: number, length: number, offset: number, gap: number): number {
    const size = roomFor(length);
    const newSize = roomFor(length - gap);
    this.copy(node + offset, node + offset + gap, length - offset - gap);
    if (newSize === size) return node;
    // A whole free block is more likely to be reused than an offcut, so move if there is room.
    if (newSize === 0 || this.#top + newSize > this.#capacity) {
      this.release(node + newSize, size - newSize);
      return node;
    }
    const moved = this.allocate(newSize);
    this.copy(moved, node, length - gap);
    this.release(node, size);
    return moved;
  }

  /** Copies bytes within the heap. The two ranges may overlap. */
  copy(target: number, source: number, length: number): void {
    if (length > Bytes.ShortCopy) this.bytes.copyWithin(target, source, source + length);
    else if (length > 0) copyShort(this.view, target, source, length);
  }

  /** Zeroes a multiple of four bytes. */
  zero(start: number, length: number): void {
    const { view } = this;
    for (let offset = 0; offset < length; offset += 4) view.setInt32(start + offset, 0, true);
  }

  /**
   * Slides the live blocks together, and shrinks a sparse buffer. The caller must then pass every
   * address that it keeps through the result. Without the memory to do so, it does nothing.
   */
  compact(): Relocation | undefined {
    const top = Address.FirstBlock + this.used;
    let relocation: Relocation;
    let target: Uint8Array;
    try {
      relocation = new Relocation(this.#top);
      target = this.isSparse ? new Uint8Array(this.#sizeAfter(top)) : this.bytes;
    } catch {
      return undefined;
    }
    for (let block of this.#freeLists ?? []) {
      for (; block !== Address.None; block = this.view.getUint32(block + FreeBlock.Next, true)) {
        relocation.markFree(block, this.view.getUint32(block + FreeBlock.Size, true));
      }
    }
    relocation.slide(this.bytes);
    if (target !== this.bytes) {
      target.set(this.bytes.subarray(0, top));
      this.#adopt(new DataView(target.buffer));
    }
    this.#top = top;
    this.forgetAddresses();
    this.#freeLists = undefined;
    return relocation;
  }

  /** Drops every block, and the buffer. */
  clear(): void {
    this.#adopt(NO_MEMORY);
    this.used = 0;
    this.forgetAddresses();
    this.#top = Address.FirstBlock;
    this.#freeLists = undefined;
  }

  /** Starts a new epoch, in which no address that was remembered holds. */
  forgetAddresses(): void {
    this.epoch = ++lastEpoch;
  }

  #hasGaps(): boolean {
    const free = this.#top - Address.FirstBlock - this.used;
    return free > Bytes.Negligible && free * 4 > this.#capacity * this.#growth;
  }

  #takeFree(size: number): number {
    const lists = this.#freeLists;
    const list = size >>> 3;
    if (lists === undefined || list >= lists.length) return Address.None;
    const block = lists[list];
    if (block !== Address.None) lists[list] = this.view.getUint32(block + FreeBlock.Next, true);
    return block;
  }

  /** `widen`, for a node that has outgrown its block. The last block can grow where it is. */
  #move(node: number, length: number, offset: number, gap: number): number {
    const size = roomFor(length);
    const newSize = roomFor(length + gap);
    if (node + size === this.#top) {
      this.reserve(newSize - size);
      this.#top += newSize - size;
      this.used += newSize - size;
      this.copy(node + offset + gap, node + offset, length - offset);
      return node;
    }
    const moved = this.allocate(newSize);
    this.copy(moved, node, offset);
    this.copy(moved + offset + gap, node + offset, length - offset);
    this.release(node, size);
    return moved;
  }

  #grow(needed: number): void {
    if (needed > Bytes.LargestBuffer) {
      throw new RangeError(`A Judy array holds up to 4 GiB, and this one needs ${needed} bytes`);
    }
    const size = Math.max(needed, this.#sizeAfter(this.#capacity));
    const larger = new Uint8Array(size);
    larger.set(new Uint8Array(this.view.buffer, 0, this.#top));
    this.#adopt(new DataView(larger.buffer));
  }

  /** The next size of buffer above this one. */
  #sizeAfter(size: number): number {
    const step = Math.max(size * this.#growth, Math.min(size, Bytes.SmallBuffer) / 2);
    const next = Math.max(blockSize(Math.ceil(size + step)), Bytes.FirstBuffer);
    return Math.min(next, Bytes.LargestBuffer);
  }

  #adopt(view: DataView): void {
    this.view = view;
    this.#capacity = view.byteLength;
    this.#nearlyFull = this.#capacity - (this.#capacity >>> 6);
    this.#bytes = undefined;
  }
}

function copyShort(view: DataView, target: number, source: number, length: number): void {
  if (target < source) {
    let at = 0;
    for (; at + 4 <= length; at += 4)
      view.setInt32(target + at, view.getInt32(source + at, true), true);
    for (; at < length; at++) view.setUint8(target + at, view.getUint8(source + at));
  } else {
    let at = length - 4;
    for (; at >= 0; at -= 4) view.setInt32(target + at, view.getInt32(source + at, true), true);
    for (at += 3; at >= 0; at--) view.setUint8(target + at, view.getUint8(source + at));
  }
}
