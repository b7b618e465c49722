import type { Crossword } from '@x/crossword';
import { crosswordFor } from '../../words/crossword.js';
import type { WordFiles } from '../../words/lists.js';
import type { AnagramOptions } from './options.js';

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
    const { lengths, pattern, blanks, spare, words, offset, shard } = this.#options;
    // `clue` changes no letters, and an empty page is no sign that there are no anagrams.
    if (lengths === undefined || blanks || spare || words || offset || shard) return undefined;
    this.#crossword ??= crosswordFor(this.#options, this.#files);
    const [found] = this.#crossword.solve(`${phrase} (${lengths})`, { pattern, limit: 1 });
    return found && `but wordkit clue finds ${JSON.stringify(found.answer)}`;
  }
}
