import { bytesIn, numbersIn } from '../core/views.js';
import { Terminator } from '../string/key.js';
import { KeyRecord, type Records } from './records.js';

/*
 * A large store's records lie in many small pages, which are never copied as it grows. They are
 * most of its memory, so copying them with the heap would take longer than all else together.
 *
 *   link:  | page: 16 bits | offset: 16 bits, and even |
 */
const enum Page {
  OffsetBits = 16,
  /** A record starts within this many bytes, and a page is longer if its last one needs that. */
  Bytes = 1 << OffsetBits,
  /** So little room is not worth making the page longer for. */
  Offcut = Bytes / 64,
  Most = 2 ** (32 - OffsetBits),
}

/** No link is 0, so the first page leaves this much out. */
const FIRST_OFFSET = 2;

const NOTHING = new Uint8Array(0);

function pagedSize(keyLength: number): number {
  return KeyRecord.Key + keyLength + (keyLength & 1);
}

/** Records one after another. A released one leaves a gap, until the store moves to new pages. */
export class Pages implements Records {
  /** Bytes in live records. */
  used = 0;
  /** The hashes whose buckets are trees. Beside pages, no other bucket links into the heap. */
  readonly treeHashes = new Set<number>();
  #released = 0;
  #views: DataView[] = [];
  #bytes: Uint8Array[] = [];
  /** Where the last page's records end. */
  #top: number = Page.Bytes;
  /** What was set aside, from the start of the last page on. */
  #reserved: Uint8Array = NOTHING;

  /**
   * Sets aside one buffer for the first pages. V8 collects garbage each time that buffers have grown
   * by some tens of megabytes, so getting many pages one by one is slow beside a large heap.
   */
  constructor(reservedBytes = 0) {
    try {
      this.#reserved = new Uint8Array(reservedBytes);
    } catch {
      // The pages may still be had one by one, where no single buffer can be this large.
    }
  }

  /** Whether the gaps would pay for copying the live records. */
  get isWasteful(): boolean {
    return this.#released > Math.max(this.used / 2, Page.Bytes / 2);
  }

  allocateRecord(keyLength: number): number {
    const size = pagedSize(keyLength);
    if (this.#top + size > Page.Bytes) this.#makeRoom(size);
    const record = (this.#views.length - 1) * Page.Bytes + this.#top;
    this.#top += size;
    this.used += size;
    return record;
  }

  releaseRecord(_record: number, keyLength: number): void {
    this.used -= pagedSize(keyLength);
    this.#released += pagedSize(keyLength);
  }

  /** Gives up on the gaps that there are, so that a failure to close them is not soon repeated. */
  tolerateGaps(): void {
    this.#released = 0;
  }

  viewOf(record: number): DataView {
    return this.#views[record >>> Page.OffsetBits];
  }

  bytesOf(record: number): Uint8Array {
    return this.#bytes[record >>> Page.OffsetBits];
  }

  offsetOf(record: number): number {
    return record & (Page.Bytes - 1);
  }

  clone(): Pages {
    const copy = new Pages(this.#bytes.reduce((sum, page) => sum + page.length, 0));
    for (const [index, page] of this.#bytes.entries()) copy.#place(index, page.length).set(page);
    copy.#top = this.#top;
    copy.#released = this.#released;
    copy.used = this.used;
    for (const hash of this.treeHashes) copy.treeHashes.add(hash);
    return copy;
  }

  /** All that `over` needs: some numbers, and then each page. */
  parts(): ArrayBufferView[] {
    return [
      Float64Array.from([this.used, this.#released, this.#top, ...this.treeHashes]),
      ...this.#bytes,
    ];
  }

  /** Pages that read others' `parts` where they lie. They must not change afterwards. */
  static over([numbers, ...views]: DataView[]): Pages {
    const pages = new Pages();
    const [used, released, top, ...hashes] = numbersIn(numbers);
    pages.used = used;
    pages.#released = released;
    pages.#top = top;
    for (const hash of hashes) pages.treeHashes.add(hash);
    pages.#views = views;
    pages.#bytes = views.map(bytesIn);
    return pages;
  }

  /** Makes the last page longer, or else starts a new one. */
  #makeRoom(size: number): void {
    const isNew = this.#top > Page.Bytes - Page.Offcut;
    const index = this.#views.length - (isNew ? 0 : 1);
    if (index === Page.Most) throw new RangeError('A hashed Judy array holds up to 4 GiB of keys');
    const top = !isNew ? this.#top : index === 0 ? FIRST_OFFSET : 0;
    // Keys are compared a word at a time, which may read past the last one.
    this.#place(index, Math.max(top + size, Page.Bytes) + Terminator.Padded);
    this.#top = top;
  }

  /** Gives a new page, or the last one, memory of this length. The last one keeps its content. */
  #place(index: number, length: number): Uint8Array {
    const old = this.#bytes.at(index);
    const reserved = old ? this.#reserved : this.#reserved.subarray(this.#bytes.at(-1)?.length);
    const fits = length <= reserved.length;
    const page = fits ? reserved.subarray(0, length) : new Uint8Array(length);
    if (old) page.set(old);
    this.#reserved = fits ? reserved : NOTHING;
    this.#bytes[index] = page;
    this.#views[index] = new DataView(page.buffer, page.byteOffset, length);
    return page;
  }
}
