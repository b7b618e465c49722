import type { Entries } from '../../arrange.js';
import type { WordFileFormat } from '../format-names.js';
import type { Wording } from '../message.js';
import type { Settings } from '../options.js';

/** A file's text, and what the caller said about it. */
export interface Source extends Settings {
  /** Tidy: every line ends with a line feed, and there are no invisible marks. */
  text: string;
  /** Some lines from the top and from all through it, trimmed. There is at least one. */
  sample: string[];
}

/** One kind of word file. */
export interface Format {
  /** The value of the `format` option that asks for it, if there is one. */
  name?: WordFileFormat;
  /** What to tell someone whose entries do not look like words, if not the usual options. */
  advice?: Wording;
  /** Whether a file seems to be of this kind. */
  applies(source: Source): boolean;
  /** The entries in the file's order. It notes each guess, above all one that cuts most lines. */
  read(source: Source): Entries;
}
