import { type ByteReader, type ByteWriter, damaged } from '@x/collections';
import { advanceKey, Half } from './key.js';
import type { VisitRun } from './runs.js';
import type { TreeBuilder } from './tree-builder.js';

/*
 * Integer keys are stored as runs of consecutive keys. A gap is how many keys are absent before
 * its run. Both numbers are varints, and the first has up to 65 bits.
 *
 *   | gap * 2 |  for a run of one key      | gap * 2 + 1 | length - 2 |  for a longer run
 */
const enum Run {
  ShortestLong = 2,
  /** So that a few bytes cannot ask for much memory. */
  Longest = 65536,
}

const enum Varint {
  More = 0x80,
  Bits = 7,
  /** The first byte gives a bit to the length. */
  FirstGapBits = 6,
  /** Where the last byte of a 64-bit gap starts, and the most that it can hold. */
  LastShift = 62,
  LastByte = 3,
}

/** Writes each run that it is called with. */
export function runWriter(out: ByteWriter): VisitRun {
  const next = { high: 0, low: 0 };
  return (first, length) => {
    const lowGap = (first.low >>> 0) - (next.low >>> 0);
    const highGap = first.high - next.high - (lowGap < 0 ? 1 : 0);
    writeRun(out, highGap >>> 0, lowGap >>> 0, Math.min(length, Run.Longest));
    for (let left = length - Run.Longest; left > 0; left -= Run.Longest) {
      writeRun(out, 0, 0, Math.min(left, Run.Longest));
    }
    next.high = first.high;
    next.low = first.low;
    advanceKey(next, length);
  };
}

function writeRun(out: ByteWriter, highGap: number, lowGap: number, length: number): void {
  const isLong = length >= Run.ShortestLong;
  let byte = ((lowGap << 1) & 0x7f) | (isLong ? 1 : 0);
  let high = highGap;
  let low = lowGap;
  for (let bits: number = Varint.FirstGapBits; ; bits = Varint.Bits) {
    low = (low >>> bits) | (high << (32 - bits));
    high >>>= bits;
    if (low === 0 && high === 0) break;
    out.uint8(byte | Varint.More);
    byte = low & 0x7f;
  }
  out.uint8(byte);
  if (isLong) out.varint(length - Run.ShortestLong);
}

/** Gives the builder `count` keys. */
export function readRuns(
  keys: ByteReader,
  count: number,
  builder: Pick<TreeBuilder, 'add' | 'addRun'>,
): void {
  // The lowest key that may come next, as unsigned halves. `low` may have run over its range.
  let high = 0;
  let low = 0;
  for (let left = count; left > 0; ) {
    let byte = keys.uint8();
    const isLong = (byte & 1) !== 0;
    let lowGap = (byte & 0x7f) >>> 1;
    let highGap = 0;
    for (let shift: number = Varint.FirstGapBits; byte >= Varint.More; shift += Varint.Bits) {
      byte = keys.uint8();
      if (shift === Varint.LastShift && byte > Varint.LastByte) throw keyOutOfRange();
      const bits = byte & 0x7f;
      if (shift >= 32) highGap |= bits << shift;
      else lowGap |= bits << shift;
      if (shift < 32 && shift + Varint.Bits > 32) highGap = bits >>> (32 - shift);
    }
    const length = isLong ? keys.varint() + Run.ShortestLong : 1;
    if (length > Math.min(left, Run.Longest)) throw damaged('a run of keys is too long');
    high += highGap >>> 0;
    for (low += lowGap >>> 0; low >= Half.Range; low -= Half.Range) high++;
    if (high + (low + length > Half.Range ? 1 : 0) >= Half.Range) throw keyOutOfRange();
    if (isLong) builder.addRun(high | 0, low | 0, length);
    else builder.add(high | 0, low | 0);
    low += length;
    left -= length;
  }
}

export function keyOutOfRange(): Error {
  return damaged('a key is out of range');
}
