const POLYNOMIAL = 0xedb88320;

/** For each of eight bytes, by its distance from the end, what each value adds to the remainder. */
const TABLES = /* @__PURE__ */ new Int32Array(8 * 256);

function fillTables(): void {
  for (let byte = 0; byte < 256; byte++) {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (-(remainder & 1) & POLYNOMIAL);
    TABLES[byte] = remainder;
  }
  for (let index = 256; index < TABLES.length; index++) {
    const nearer = TABLES[index - 256];
    TABLES[index] = (nearer >>> 8) ^ TABLES[nearer & 0xff];
  }
}

/** Many short calls are compiled sooner than one long one, which matters when a file first opens. */
const BYTES_A_CALL = 256;

/** The CRC-32 of zlib and PNG, over the first `length` bytes, eight at a time ("slicing by 8"). */
export function crc32(view: DataView, length: number): number {
  if (TABLES[1] === 0) fillTables();
  let crc = -1;
  let at = 0;
  for (; at + BYTES_A_CALL <= length; at += BYTES_A_CALL) crc = addBlock(crc, view, at);
  for (; at < length; at++) crc = (crc >>> 8) ^ TABLES[(crc ^ view.getUint8(at)) & 0xff];
  return ~crc >>> 0;
}

function addBlock(before: number, view: DataView, start: number): number {
  const tables = TABLES;
  let crc = before;
  for (let at = start; at < start + BYTES_A_CALL; at += 8) {
    const first = crc ^ view.getInt32(at, true);
    const second = view.getInt32(at + 4, true);
    crc =
      tables[0x700 + (first & 0xff)] ^
      tables[0x600 + ((first >>> 8) & 0xff)] ^
      tables[0x500 + ((first >>> 16) & 0xff)] ^
      tables[0x400 + (first >>> 24)] ^
      tables[0x300 + (second & 0xff)] ^
      tables[0x200 + ((second >>> 8) & 0xff)] ^
      tables[0x100 + ((second >>> 16) & 0xff)] ^
      tables[second >>> 24];
  }
  return crc;
}
