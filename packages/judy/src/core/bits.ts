/** How many bits of a 32-bit word are set. */
export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  const bytes = (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f;
  const halves = bytes + (bytes >>> 8);
  return (halves + (halves >>> 16)) & 0x3f;
}

/** A mask of the bits below a position, which is taken modulo 32. */
export function bitsBelow(position: number): number {
  return ~(-1 << position);
}

/** The position of the lowest set bit of a word that has one. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & (~word + 1));
}

/** The position of the highest set bit of a word that has one. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

/** Adds to a 32-bit word, modulo 2^32. */
export function addToWord(view: DataView, address: number, amount: number): void {
  view.setInt32(address, view.getInt32(address, true) + amount, true);
}
