import { prefixError, WordFileError } from '../parse/error.js';
import { prefixNotice, type WordFileNotice } from '../parse/notice.js';

/** Runs an action on the affix file, and says in any `WordFileError` that the fault is there. */
export function inAffixFile<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof WordFileError)) throw error;
    throw prefixError(placeOf(error), error);
  }
}

export function aboutAffixFile(original: WordFileNotice): WordFileNotice {
  return prefixNotice(placeOf(original), original);
}

function placeOf({ line }: { line?: number }): string {
  return line === undefined ? 'in the affix file: ' : 'in the affix file, ';
}
