import type { Records } from './records.js';
import type { LineWriter } from './writer.js';

const BATCH = 256;

/** Prints each record's lines, those with the ending that came first before the others. */
export function printRecords(
  records: Records,
  addresses: Int32Array,
  onlyFirst: boolean,
  output: LineWriter,
): void {
  function print(record: number, length: number, isCrlf: boolean): void {
    for (let left = onlyFirst ? 1 : records.lines(record, isCrlf); left > 0; left--) {
      output.writeBytes(records.pageOf(record), records.textStart(record), length, isCrlf);
    }
  }

  const lengths = new Uint32Array(BATCH);
  for (let start = 0; start < addresses.length; start += BATCH) {
    const batch = addresses.subarray(start, start + BATCH);
    // The records are scattered. In a loop that does nothing else, their cache misses overlap.
    for (let index = 0; index < batch.length; index++) {
      lengths[index] = records.textLength(batch[index]);
    }
    for (let index = 0; index < batch.length; index++) {
      const isCrlf = records.firstIsCrlf(batch[index]);
      print(batch[index], lengths[index], isCrlf);
      if (!onlyFirst) print(batch[index], lengths[index], !isCrlf);
    }
  }
}
