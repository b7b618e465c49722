import { hashBytes } from './hash.js';
import type { Line } from './reader.js';
import { NO_RECORD, Records } from './records.js';

/*
 * A hash table with linear probing. A slot keeps its hash, so that a probe seldom reads a record
 * in vain, and growing reads none.
 *
 *   slot:  | record: 4 | hash: 4 |
 */
const enum Slot {
  Record = 0,
  Hash = 1,
  Words = 2,
}

const FIRST_SLOTS = 2 ** 10;
const GREATEST_LOAD = 0.75;

/** Counts lines, with one record for each distinct text. */
export class DistinctLines {
  readonly records: Records = new Records();
  #table = new Int32Array(FIRST_SLOTS * Slot.Words);
  /** The records in the order they came, which is their order in memory. */
  #addresses = new Int32Array(FIRST_SLOTS * GREATEST_LOAD);
  #size = 0;

  get addresses(): Int32Array {
    return this.#addresses.subarray(0, this.#size);
  }

  count(line: Line): void {
    this.records.countLine(this.#recordOf(line), line.isCrlf);
  }

  #recordOf(line: Line): number {
    const table = this.#table;
    const hash = hashBytes(line.view, line.start, line.end - line.start);
    let slot = firstSlot(table, hash);
    for (; table[slot + Slot.Record] !== NO_RECORD; slot = nextSlot(table, slot)) {
      const record = table[slot + Slot.Record];
      if (table[slot + Slot.Hash] === hash && this.records.hasTextOf(record, line)) return record;
    }
    const record = this.records.add(line);
    table[slot + Slot.Record] = record;
    table[slot + Slot.Hash] = hash;
    this.#addresses[this.#size++] = record;
    if (this.#size === this.#addresses.length) this.#grow();
    return record;
  }

  #grow(): void {
    const addresses = new Int32Array(2 * this.#size);
    addresses.set(this.#addresses);
    this.#addresses = addresses;
    this.#table = doubled(this.#table);
  }
}

function firstSlot(table: Int32Array, hash: number): number {
  return (hash & (table.length - Slot.Words)) >>> 0;
}

function nextSlot(table: Int32Array, slot: number): number {
  return firstSlot(table, slot + Slot.Words);
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const table = new Int32Array(2 * old.length);
  for (let from = 0; from < old.length; from += Slot.Words) {
    if (old[from + Slot.Record] === NO_RECORD) continue;
    let slot = firstSlot(table, old[from + Slot.Hash]);
    while (table[slot + Slot.Record] !== NO_RECORD) slot = nextSlot(table, slot);
    table[slot + Slot.Record] = old[from + Slot.Record];
    table[slot + Slot.Hash] = old[from + Slot.Hash];
  }
  return table;
}
