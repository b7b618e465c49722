/** `copy` moves this many bytes at a time. */
const STRIDE = 16;

export const LINE_FEED = 0x0a;

/** Copies run past the end of the text, so every buffer has a stride to spare. */
export function allocateText(capacity: number): DataView<ArrayBuffer> {
  return new DataView(new ArrayBuffer(capacity + STRIDE));
}

/**
 * Copies UTF-8 text, and up to a stride of whatever follows it. For a few words that is many times
 * faster than `set`. Floats are the widest unit that costs no allocation, and they carry text
 * unharmed: only a NaN could change, and its top byte is 7F or FF, which `WordBytes` never has.
 */
export function copy(
  source: DataView,
  from: number,
  target: DataView,
  to: number,
  length: number,
): void {
  for (let done = 0; done < length; done += STRIDE) {
    target.setFloat64(to + done, source.getFloat64(from + done, true), true);
    target.setFloat64(to + done + 8, source.getFloat64(from + done + 8, true), true);
  }
}
