import { fileError, type WordFileError } from './error.js';

const MEBIBYTE = 2 ** 20;

/** The most that a word file may hold once expanded: some 25 million English words. */
export const MAX_BYTES: number = 256 * MEBIBYTE;

export function tooLarge(subject: string): WordFileError {
  return fileError('tooLarge', `${subject} the limit of ${MAX_BYTES / MEBIBYTE} MiB`);
}
