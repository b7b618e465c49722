import type { Crossword } from '@x/crossword';
import { crosswordFor } from '../../words/crossword.js';
import type { WordFiles } from '../../words/lists.js';
import type { AnagramOptions } from './options.js';

/** `clue` has none of these, and any of them may be why nothing was found. */
const NOT_OF_CLUE = [
  'about',
  'prefer',
  'include',
  'clause',
  'exclude',
  'blanks',
  'spare',
  'minLength',
  'maxLength',
  'minWords',
  'maxWords',
  'words',
  'offset',
  'shard',
] as const;

/** Asks what `clue`, with its larger list, makes of a phrase that has no anagram of the lengths. */
export class ClueHint {
  readonly #options: AnagramOptions;
  readonly #files: WordFiles;
  #crossword: Crossword | undefined;

  constructor(options: AnagramOptions, files: WordFiles) {
    this.#options = options;
    this.#files = files;
  }

  /** The end of a note, if `clue` finds anything. */
  for(phrase: string): string | undefined {
    const { lengths, pattern, repeats } = this.#options;
    if (lengths === undefined || !repeats || NOT_OF_CLUE.some((name) => this.#options[name]))
      return undefined;
    this.#crossword ??= crosswordFor(this.#options, this.#files);
    const [found] = this.#crossword.solve(`${phrase} (${lengths})`, { pattern, limit: 1 });
    return found && `wordkit clue finds ${JSON.stringify(found.answer)}`;
  }
}
