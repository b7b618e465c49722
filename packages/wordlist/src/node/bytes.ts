import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { fileError } from '../parse/error.js';
import { MAX_BYTES, tooLarge } from '../parse/limit.js';
import { isGzip } from './files.js';

export const CHUNK_BYTES: number = 2 ** 20;
const RETRY_MILLISECONDS = 5;

/** The content of a file, within the size limit, and expanded if it is gzipped. */
export function readBytes(file: string | URL | number): Uint8Array {
  const bytes = typeof file === 'number' ? readToEnd(file) : readPath(file);
  return isGzip(bytes) ? gunzip(bytes) : bytes;
}

function readPath(path: string | URL): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Unlike `readFileSync`, this stops at the size limit on a pipe that never ends. */
export function readToEnd(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor);
  if (size > MAX_BYTES) throw tooLarge('the file is larger than');
  const chunks: Uint8Array[] = [];
  // The spare byte lets a regular file reach its end within one chunk.
  for (let room = size > 0 ? size + 1 : CHUNK_BYTES, total = 0; ; room = CHUNK_BYTES) {
    const chunk = readChunk(descriptor, room);
    chunks.push(chunk);
    total += chunk.length;
    if (total > MAX_BYTES) throw tooLarge('the file is larger than');
    if (chunk.length < room) return chunks.length === 1 ? chunk : Buffer.concat(chunks);
  }
}

/** As many bytes as there is room for, or fewer at the end of the file. */
function readChunk(descriptor: number, room: number): Uint8Array {
  const chunk = Buffer.allocUnsafe(room);
  let length = 0;
  while (length < room) {
    const read = readWhenReady(descriptor, chunk.subarray(length));
    if (read === 0) break;
    length += read;
  }
  return chunk.subarray(0, length);
}

/** One read, which gives 0 only at the end of the file. */
export function readWhenReady(descriptor: number, target: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, target);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      // The pipe is non-blocking, and its writer is slow.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: CHUNK_BYTES });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge('the file expands past');
    throw fileError('malformed', `the gzip data is damaged (${message})`);
  }
}
