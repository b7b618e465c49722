import { checkInteger, show, wrongType } from '../arguments.js';
import { fileError, prefixError, WordFileError } from '../parse/error.js';

/** Plain words for the system errors that people meet. */
const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a directory, not a file',
  EACCES: 'permission denied',
  EBADF: 'is not open for reading',
};

export function checkPath(path: unknown, allowed: string): void {
  if (typeof path !== 'string' && !(path instanceof URL)) throw wrongType('path', allowed, path);
}

export function checkFile(file: unknown): void {
  if (typeof file === 'number') checkInteger('a file descriptor', file, 0);
  else checkPath(file, 'a string, a file URL or a file descriptor');
}

/** What messages call a file. */
export function nameOf(file: string | URL | number): string {
  if (typeof file === 'number') return file === 0 ? 'standard input' : `file descriptor ${file}`;
  const name = String(file);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they must not reach a terminal
  return /^$|[\0-\x1f\x7f-\x9f]/.test(name) ? show(name) : name;
}

/** Runs an action, and puts the file's name on any fault in the file or in reaching it. */
export function naming<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw named(name, error);
  }
}

/** The error with the file's name on it, if it is the file's fault. */
export function named(name: string, error: unknown): unknown {
  if (error instanceof WordFileError) return prefixError(`${name}: `, error);
  const { syscall, code = '', message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  return fileError('unreadable', `${name}: ${CAUSES[code] ?? message}`, { cause: error });
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}
