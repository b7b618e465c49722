import type { ByteWriter } from '@x/collections';
import { keyCount, Place } from '../core/layout.js';
import type { Store } from '../core/store.js';
import { Header, Limit, Shift, widthOf } from './layout.js';
import { ArcField, Field, minimise, type Records } from './minimise.js';

const NO_RECORD = -1;

/** Writes the keys of a radix tree in their stored form. */
export function writeKeys(out: ByteWriter, store: Store): void {
  const records = minimise(store);
  const writer = new StateWriter(records);
  const padding = Math.max(0, Math.ceil(records.prefixes / Limit.PrefixesPerByte) - writer.length);
  out.varint(keyCount(store.cells, Place.Root));
  out.varint(writer.length);
  out.varint(padding);
  const start = out.extend(writer.length + padding);
  writer.write(out.bytes, start);
}

/** Lays the records out, in reverse, with the narrowest targets that reach them all. */
class StateWriter {
  readonly length: number;
  readonly #records: Records;
  #targetWidth: number = 0;
  /** The shape of the state that was last measured. */
  #labelWidth: number = 0;
  #rankWidth: number = 0;
  #firstIsNext: number = 0;

  constructor(records: Records) {
    this.#records = records;
    do {
      this.#targetWidth++;
      this.length = this.#setDistances();
    } while (widthOf(this.length - 1) > this.#targetWidth);
  }

  write(bytes: Uint8Array, start: number): void {
    const records = this.#records;
    let previous = NO_RECORD;
    for (let record = 0; record < records.end; record = records.after(record)) {
      this.#measure(record, previous);
      this.#writeState(record, bytes, start + this.#offsetOf(record));
      previous = record;
    }
  }

  #setDistances(): number {
    const records = this.#records;
    let distance = 0;
    let previous = NO_RECORD;
    for (let record = 0; record < records.end; record = records.after(record)) {
      distance += this.#measure(record, previous);
      records.cells[record + Field.Distance] = distance;
      previous = record;
    }
    if (distance > Limit.Most)
      throw new RangeError('The keys of a stored trie must be under 2 GiB');
    return distance;
  }

  /** Finds the state's shape, and gives its length. The previous record is the next state. */
  #measure(record: number, previous: number): number {
    const { cells } = this.#records;
    const degree = cells[record + Field.Degree];
    if (degree === 0) {
      this.#labelWidth = this.#rankWidth = 1;
      this.#firstIsNext = 0;
      return 1;
    }
    const lastSize = cells[this.#arc(record, degree - 1, ArcField.Target) + Field.Size];
    this.#labelWidth = widthOf(this.#arc(record, degree - 1, ArcField.Label));
    this.#rankWidth = widthOf(cells[record + Field.Size] - lastSize);
    this.#firstIsNext = this.#arc(record, 0, ArcField.Target) === previous ? 1 : 0;
    return (
      1 +
      (degree < Header.ManyArcs ? degree : degree + 1) * this.#labelWidth +
      (degree - 1) * this.#rankWidth +
      (degree - this.#firstIsNext) * this.#targetWidth
    );
  }

  #writeState(record: number, bytes: Uint8Array, start: number): void {
    const { cells } = this.#records;
    const degree = cells[record + Field.Degree];
    let rank = cells[record + Field.Final];
    bytes[start] =
      Math.min(degree, Header.ManyArcs) |
      (rank << Shift.Final) |
      (this.#firstIsNext << Shift.FirstIsNext) |
      ((this.#labelWidth - 1) << Shift.LabelWidth) |
      ((this.#rankWidth - 1) << Shift.RankWidth);
    let at = start + 1;
    if (degree >= Header.ManyArcs) at = put(bytes, at, degree - Header.ManyArcs, this.#labelWidth);
    for (let arc = 0; arc < degree; arc++) {
      at = put(bytes, at, this.#arc(record, arc, ArcField.Label), this.#labelWidth);
    }
    for (let arc = 1; arc < degree; arc++) {
      rank += cells[this.#arc(record, arc - 1, ArcField.Target) + Field.Size];
      at = put(bytes, at, rank, this.#rankWidth);
    }
    for (let arc = this.#firstIsNext; arc < degree; arc++) {
      const target = this.#offsetOf(this.#arc(record, arc, ArcField.Target));
      at = put(bytes, at, target, this.#targetWidth);
    }
  }

  /** A field of an arc, counting from the lowest label. */
  #arc(record: number, arc: number, field: ArcField): number {
    const records = this.#records;
    return records.cells[records.after(record) - (arc + 1) * ArcField.Length + field];
  }

  #offsetOf(record: number): number {
    return this.length - this.#records.cells[record + Field.Distance];
  }
}

/** Writes a little-endian number, and gives where it ends. */
function put(bytes: Uint8Array, at: number, value: number, width: number): number {
  for (let byte = 0; byte < width; byte++) bytes[at + byte] = value >>> (8 * byte);
  return at + width;
}
