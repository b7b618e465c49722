// Node reads a file many times faster than it scans the same text as source code, and need not read
// it until it is wanted. The builds for bundlers and browsers use `read-inlined-data.ts` instead.
import { readFileSync } from 'node:fs';

/** The text of a Latin-1 file in `data/`. */
export function readData(name: string): string {
  return readFile(name).toString('latin1');
}

/** The bytes of a file in `data/`. */
export function readBytes(name: string): Uint8Array {
  return readFile(name);
}

function readFile(name: string): Buffer {
  try {
    return readFileSync(new URL(`../data/${name}`, import.meta.url));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const isLeftBehind = code === 'ENOENT' || code === 'ERR_INVALID_URL';
    const remedy =
      'Reinstall, or if you bundled it, add "module" to the conditions of your bundler';
    const problem = `@x/wordlist-en cannot read data/${name} (${message})`;
    throw new Error(isLeftBehind ? `${problem}. ${remedy}` : problem, { cause });
  }
}
