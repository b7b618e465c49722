import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32 } from '../src/format/checksum.js';

test('the checksum is the one in the trailer of a gzip file', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 2000, size: 'max' }), (bytes) => {
    const gzip = gzipSync(bytes);
    expect(crc32(new DataView(bytes.buffer), bytes.length)).toBe(
      gzip.readUInt32LE(gzip.length - 8),
    );
  });
  fc.assert(property, { seed: 32 });
});
