const WORD_BYTES = 4;
/** Up to this a loop is quicker than making arrays to copy between. */
const SHORT_COPY = 256;

export function copyBytes(
  target: DataView,
  to: number,
  source: DataView,
  from: number,
  length: number,
): void {
  if (length < WORD_BYTES) {
    for (let at = 0; at < length; at++) target.setUint8(to + at, source.getUint8(from + at));
  } else if (length <= SHORT_COPY) {
    // The last word may overlap the one before it.
    const last = length - WORD_BYTES;
    for (let at = 0; at < last; at += WORD_BYTES) {
      target.setInt32(to + at, source.getInt32(from + at, true), true);
    }
    target.setInt32(to + last, source.getInt32(from + last, true), true);
  } else {
    const bytes = new Uint8Array(source.buffer, source.byteOffset + from, length);
    new Uint8Array(target.buffer, target.byteOffset + to).set(bytes);
  }
}

export function areSameBytes(
  first: DataView,
  firstStart: number,
  second: DataView,
  secondStart: number,
  length: number,
): boolean {
  let done = 0;
  for (; done + WORD_BYTES <= length; done += WORD_BYTES) {
    if (first.getInt32(firstStart + done, true) !== second.getInt32(secondStart + done, true)) {
      return false;
    }
  }
  for (; done < length; done++) {
    if (first.getUint8(firstStart + done) !== second.getUint8(secondStart + done)) return false;
  }
  return true;
}
