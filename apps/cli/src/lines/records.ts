import { areSameBytes, copyBytes } from './bytes.js';
import type { Line } from './reader.js';

/*
 * A record is a text, and how many lines had it with each ending. Records lie in pages that are
 * only appended to, so growing copies nothing. One that is larger than a page has its own.
 *
 *   record:   | LF lines: 8 | CRLF lines: 8 | length: 4 | the first line was CRLF: 1 | text |
 *   address:  | page: 15 bits | offset in the page, over 8: 17 bits |
 */
const enum Field {
  LfLines = 0,
  CrlfLines = 8,
  Length = 16,
  FirstIsCrlf = 20,
  Text = 21,
}

const enum Page {
  Granule = 8,
  OffsetBits = 17,
  Bytes = Granule << OffsetBits,
  Most = 1 << (32 - OffsetBits),
}

/** No record has this address. */
export const NO_RECORD = 0;

function offsetOf(record: number): number {
  return (record & ((1 << Page.OffsetBits) - 1)) * Page.Granule;
}

function linesField(record: number, isCrlf: boolean): number {
  return offsetOf(record) + (isCrlf ? Field.CrlfLines : Field.LfLines);
}

/** Texts and their counts of lines, each named by a 32-bit address. */
export class Records {
  readonly #pages: DataView[] = [new DataView(new ArrayBuffer(Page.Bytes))];
  /** The page that is being filled, and the bytes that are taken in it. */
  #open = 0;
  #taken: number = Page.Granule;

  /** A new record of the line's text, with no lines counted. */
  add({ view, start, end, isCrlf }: Line): number {
    const record = this.#allocate(Field.Text + end - start);
    const page = this.pageOf(record);
    page.setUint32(offsetOf(record) + Field.Length, end - start, true);
    page.setUint8(offsetOf(record) + Field.FirstIsCrlf, isCrlf ? 1 : 0);
    copyBytes(page, this.textStart(record), view, start, end - start);
    return record;
  }

  hasTextOf(record: number, { view, start, end }: Line): boolean {
    return (
      this.textLength(record) === end - start &&
      areSameBytes(this.pageOf(record), this.textStart(record), view, start, end - start)
    );
  }

  countLine(record: number, isCrlf: boolean): void {
    const lines = this.lines(record, isCrlf) + 1;
    this.pageOf(record).setFloat64(linesField(record, isCrlf), lines, true);
  }

  lines(record: number, isCrlf: boolean): number {
    return this.pageOf(record).getFloat64(linesField(record, isCrlf), true);
  }

  firstIsCrlf(record: number): boolean {
    return this.pageOf(record).getUint8(offsetOf(record) + Field.FirstIsCrlf) === 1;
  }

  pageOf(record: number): DataView {
    return this.#pages[record >>> Page.OffsetBits];
  }

  /** Where the text starts in the record's page. */
  textStart(record: number): number {
    return offsetOf(record) + Field.Text;
  }

  textLength(record: number): number {
    return this.pageOf(record).getUint32(offsetOf(record) + Field.Length, true);
  }

  #allocate(bytes: number): number {
    const size = bytes + (-bytes & (Page.Granule - 1));
    if (size > Page.Bytes) return this.#addPage(size) << Page.OffsetBits;
    if (this.#taken + size > Page.Bytes) {
      this.#open = this.#addPage(Page.Bytes);
      this.#taken = 0;
    }
    const record = (this.#open << Page.OffsetBits) | (this.#taken / Page.Granule);
    this.#taken += size;
    return record;
  }

  #addPage(size: number): number {
    if (this.#pages.length === Page.Most) {
      throw new Error("the distinct lines take over 32 GiB; use the system's sort");
    }
    return this.#pages.push(new DataView(new ArrayBuffer(size))) - 1;
  }
}
