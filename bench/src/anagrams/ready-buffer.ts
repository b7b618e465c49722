// The limit of any listing: a process that only writes as many bytes, from a buffer that is ready.
import { writeSync } from 'node:fs';

const buffer = Buffer.alloc(2 ** 16, 'ready buffer\n');
for (let left = Number(process.argv[2]); left > 0; ) {
  left -= writeSync(1, buffer, 0, Math.min(left, buffer.length));
}
