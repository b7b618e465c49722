import { Bitmap } from '../core/bitmap.js';
import { countBits } from '../core/bits.js';
import { type Key, Width } from '../integer/key.js';
import type { KeySink } from '../integer/key-sink.js';

/** Counts keys, and keeps none. */
export class KeyCounter implements KeySink {
  count = 0;
  view: DataView = new DataView(new ArrayBuffer(0));

  add(): void {
    this.count++;
  }

  addDigits(_high: number, _low: number, words: Int32Array): void {
    for (let word = 0; word < Bitmap.Words; word++) this.count += countBits(words[word]);
  }

  openLeaf(width: number, mostKeys: number): number {
    const length = mostKeys * width + Width.Half;
    if (length > this.view.byteLength) this.view = new DataView(new ArrayBuffer(2 * length));
    return 0;
  }

  closeLeaf(_prefix: Key, width: number, _mostKeys: number, leaf: number, end: number): void {
    this.count += (end - leaf) / width;
  }
}
