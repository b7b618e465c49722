// Node reads a file many times faster than it scans the same text as source code, and need not read
// it until it is wanted. The build for bundlers and browsers replaces this module with the text.
import { createRequire } from 'node:module';

/** The text of a Latin-1 file in `data/`. */
export function readData(name: string): string {
  return readFile(name).toString('latin1');
}

/** The bytes of an ASCII file in `data/`. */
export function readBytes(name: string): Uint8Array {
  return readFile(name);
}

function readFile(name: string): Buffer {
  // An `import` of fs would load its promises and streams too.
  const fs: typeof import('node:fs') = createRequire(import.meta.url)('node:fs');
  return fs.readFileSync(new URL(`../data/${name}`, import.meta.url));
}
