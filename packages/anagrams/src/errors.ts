/** A search ran out of its time or memory. The message names what would work instead. */
export class SearchLimitError extends Error {
  override readonly name: string = 'SearchLimitError';

  /** The option whose value the search ran into. */
  readonly limit: 'maxMemory' | 'timeout';

  constructor(limit: 'maxMemory' | 'timeout', message: string) {
    super(message);
    this.limit = limit;
  }
}

const NARROWING = 'narrow the search with include, minLength or maxWords';

/** `task` starts the sentence, and `alternative` is what needs no more memory. */
export function memoryError(task: string, maxMemory: number, alternative: string): Error {
  const size =
    maxMemory >= 2 ** 20
      ? `${Math.round(maxMemory / 2 ** 20)} MB`
      : `${Math.round(maxMemory)} bytes`;
  return new SearchLimitError(
    'maxMemory',
    `${task} needs more than maxMemory (${size}); ${NARROWING}, raise maxMemory, or ${alternative}`,
  );
}

export function timeoutError(timeout: number): Error {
  return new SearchLimitError(
    'timeout',
    `the search took longer than timeout (${timeout / 1000} s); raise timeout, or leave it fewer letters with include`,
  );
}

export function offsetError(maxMemory: number): Error {
  return memoryError('jumping to this offset', maxMemory, 'list from the start');
}
