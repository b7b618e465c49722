import type { WordList } from '@x/wordlist';

/** In the order in which the data numbers their senses. */
export const PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb'] as const;

/** What kind of word has a sense. */
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

/** One meaning of a word. */
export interface Sense {
  partOfSpeech: PartOfSpeech;
  definition: string;
}

/** One result of `related`. */
export interface RelatedWord {
  word: string;
  /** About how many times as close as chance would make it. It is above 1, unless `faint` is set. */
  strength: number;
}

/** Settings of `related`. */
export interface RelatedOptions {
  /** The most words to give. By default there is no limit, and there may be thousands. */
  limit?: number;
  /** The only words to give, each spelled as it is here. */
  among?: Iterable<string>;
  /** Looks further, and gives words of any strength above 0. It is for telling candidates apart, and takes about four times as long. */
  faint?: boolean;
  /** Gets a line of text on words of the text that count for nothing. */
  onNote?: (note: string) => void;
  /** Gets the same note with a code and fields, for a program to act on. */
  onNotice?: (notice: ThesaurusNotice) => void;
}

/** A note. Later versions may add more codes. */
export interface ThesaurusNotice {
  code: 'unknownWords';
  message: string;
  /** As the text has them. */
  words: string[];
}

/** What words mean. */
export interface Thesaurus {
  /** The words and phrases that are close in meaning or subject to a text, closest first. */
  related(text: string, options?: RelatedOptions): RelatedWord[];
  /** The senses of a word or phrase and of any that it is a form of, commonest first. */
  define(word: string): Sense[];
  /** Set phrases and proper names, as they are written. */
  phrases(): WordList;
  /** The inflections of those phrases, such as "prima donnas" and "gave up". None is in that list too. */
  inflectedPhrases(): WordList;
}
