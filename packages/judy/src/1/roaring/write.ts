import { ByteWriter } from '@x/collections';
import { advanceKey } from '../../integer/key.js';
import { forEachRun } from '../../integer/runs.js';
import { Container, Cookie, hasOffsets } from './layout.js';

/** A set whose keys are below 2^32, as one bitmap. */
export function writeRoaring32(view: DataView): Uint8Array {
  const out = new ByteWriter();
  const bitmap = new BitmapWriter();
  forEachPiece(view, (_, low, length) => bitmap.addRun(low, length));
  bitmap.moveTo(out);
  return out.finish();
}

/** Any set, as a bitmap for each high half. */
export function writeRoaring64(view: DataView): Uint8Array {
  const out = new ByteWriter();
  const bitmap = new BitmapWriter();
  out.extend(8);
  let bitmaps = 0;
  let current: number | undefined;
  forEachPiece(view, (high, low, length) => {
    if (high !== current) {
      if (bitmaps++ > 0) bitmap.moveTo(out);
      out.uint32(high);
      current = high;
    }
    bitmap.addRun(low, length);
  });
  if (bitmaps > 0) bitmap.moveTo(out);
  out.view.setUint32(0, bitmaps, true);
  return out.finish();
}

/** Calls back with each run of keys, cut where it passes from one container to the next. */
function forEachPiece(
  view: DataView,
  visit: (high: number, low: number, length: number) => void,
): void {
  forEachRun(view, 0, ({ high, low }, length) => {
    const key = { high, low };
    for (let left = length; left > 0; ) {
      const piece = Math.min(left, Container.Keys - (key.low & 0xffff));
      visit(key.high, key.low, piece);
      advanceKey(key, piece);
      left -= piece;
    }
  });
}

interface Description {
  top: number;
  count: number;
  isRuns: boolean;
  /** From the first container. */
  offset: number;
}

/** Gathers one bitmap's containers, since the header that describes them comes first. */
class BitmapWriter {
  #descriptions: Description[] = [];
  #containers = new ByteWriter();
  /** The container in hand: its top bits, its keys, and each run's first key and length. */
  #top = 0;
  #count = 0;
  #runs: number[] = [];

  addRun(low: number, length: number): void {
    if (low >>> 16 !== this.#top) this.#closeContainer();
    this.#top = low >>> 16;
    this.#runs.push(low & 0xffff, length);
    this.#count += length;
  }

  /** Writes the bitmap, and starts another. */
  moveTo(out: ByteWriter): void {
    this.#closeContainer();
    const start = out.length;
    const descriptions = this.#descriptions;
    const containers = descriptions.length;
    const hasRuns = descriptions.some(({ isRuns }) => isRuns);
    if (hasRuns) {
      out.uint16(Cookie.Runs);
      out.uint16(containers - 1);
      const flags = out.extend(Math.ceil(containers / 8));
      for (const [index, { isRuns }] of descriptions.entries())
        if (isRuns) setBit(out.bytes, flags, index);
    } else {
      out.uint32(Cookie.NoRuns);
      out.uint32(containers);
    }
    for (const { top, count } of descriptions) {
      out.uint16(top);
      out.uint16(count - 1);
    }
    if (hasOffsets(hasRuns, containers)) {
      const first = out.length + 4 * containers - start;
      for (const { offset } of descriptions) out.uint32(first + offset);
    }
    out.append(this.#containers.finish());
    this.#containers = new ByteWriter();
    this.#descriptions = [];
  }

  /** Writes the container in hand, in the smallest of the three forms. */
  #closeContainer(): void {
    const out = this.#containers;
    const runs = this.#runs;
    const count = this.#count;
    if (count === 0) return;
    const isRuns = 2 + 2 * runs.length < Math.min(2 * count, Container.BitsBytes);
    this.#descriptions.push({ top: this.#top, count, isRuns, offset: out.length });
    if (isRuns) {
      out.uint16(runs.length / 2);
      for (let run = 0; run < runs.length; run += 2) {
        out.uint16(runs[run]);
        out.uint16(runs[run + 1] - 1);
      }
    } else {
      const isListed = count <= Container.MostListed;
      const bits = out.extend(isListed ? 0 : Container.BitsBytes);
      for (let run = 0; run < runs.length; run += 2) {
        for (let key = runs[run]; key < runs[run] + runs[run + 1]; key++) {
          if (isListed) out.uint16(key);
          else setBit(out.bytes, bits, key);
        }
      }
    }
    this.#runs = [];
    this.#count = 0;
  }
}

function setBit(bytes: Uint8Array, start: number, bit: number): void {
  bytes[start + (bit >>> 3)] |= 1 << (bit & 7);
}
