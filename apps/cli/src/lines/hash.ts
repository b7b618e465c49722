const WORD_BYTES = 4;
const FINAL_ROUNDS = 3;

// A secret key means that no input can be made to collide.
const KEY = Int32Array.from({ length: 2 }, () => Math.random() * 2 ** 32);

function rotated(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** A 32-bit hash of some bytes that differs from run to run (HalfSipHash-1-3). */
export function hashBytes(view: DataView, start: number, length: number): number {
  let a = KEY[0];
  let b = KEY[1];
  let c = a ^ 0x6c796765;
  let d = b ^ 0x74656462;
  const end = start + length;
  // A round for each whole word, one for the rest and the length, and the final ones.
  for (let at = start; at <= end + FINAL_ROUNDS * WORD_BYTES; at += WORD_BYTES) {
    let word = 0;
    if (at + WORD_BYTES <= end) word = view.getInt32(at, true);
    else if (at <= end) word = partialWord(view, at, end) | (length << 24);
    else if (at <= end + WORD_BYTES) c ^= 0xff;
    d ^= word;
    a = (a + b) | 0;
    b = rotated(b, 5) ^ a;
    c = (c + d) | 0;
    d = rotated(d, 8) ^ c;
    a = (rotated(a, 16) + d) | 0;
    d = rotated(d, 7) ^ a;
    c = (c + b) | 0;
    b = rotated(b, 13) ^ c;
    c = rotated(c, 16);
    a ^= word;
  }
  return b ^ d;
}

function partialWord(view: DataView, start: number, end: number): number {
  let word = 0;
  for (let at = end - 1; at >= start; at--) word = (word << 8) | view.getUint8(at);
  return word;
}
