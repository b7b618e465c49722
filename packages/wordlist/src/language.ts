import type { WordList } from './word-list.js';

/** Which characters count as the same letter. */
export interface LetterRules {
  /** `'fold'` (the default) reads é as e, `'keep'` makes it a letter of its own, and `'expand'` folds but reads ä as ae. */
  accents?: 'fold' | 'keep' | 'expand';
  /** The language whose rules of letter case apply, such as `'tr'`. */
  locale?: string;
  /** Letters that folding leaves alone, such as `'ñ'`. */
  keepLetters?: string;
}

/** What a word tool needs to know of a language. A plain object will do. */
export interface Language {
  /** Such as `'es'`. */
  readonly code: string;
  /** Its name for itself, such as `'Español'`. */
  readonly name: string;
  /** The options of `cleanText` that suit it. */
  readonly letters: LetterRules;
  /** Its words. */
  words(): WordList;
  /** How likely each word is after those before it. */
  readonly model?: LanguageModel;
  /** Whether every noun has a capital, as in German, so that a capital is no sign of a name. */
  readonly capitalNouns?: boolean;
  /** The short words that lose their vowel and join the next word. */
  readonly elisions?: readonly Elision[];
}

/** A word that has lost its last vowel, as French's "le" has in "l'amour". */
export interface Elision {
  /** What is left of it, such as `"l'"`. */
  readonly text: string;
  /** The words that it stands for, such as `['le', 'la']`. */
  readonly fullForms: readonly string[];
  /** About how many of a word's uses have it in front: above 0, and at most 1. */
  readonly share: number;
  /** Whether it can go before a word, as the list spells that. */
  goesBefore(word: string): boolean;
}

/**
 * Says how likely words are, as costs. A cost is about minus the natural logarithm of a probability,
 * so a word that is ten times less likely costs 2.3 more.
 */
export interface LanguageModel {
  /** Called once for each search, with the words that it may use. */
  scorerFor(vocabulary: Vocabulary): Scorer;
}

/** The words of one search. From here on, a word is its index in `words`. */
export interface Vocabulary {
  /** As the lists spell them. The last is `''`, which stands for the start and the end of a line. */
  readonly words: readonly string[];
  /** How many letters the phrase has. */
  readonly letters: number;
  /** What a word costs by the lists' counts, or else by its length. That is fair for one that the model does not know. */
  readonly listCost: (word: number) => number;
}

/** The costs of the words of one `Vocabulary`. */
export interface Scorer {
  /** What a word costs when its neighbours are not known. */
  cost(word: number): number;
  /**
   * What a word costs after `previous`, which came after `earlier` if that is given. Without this
   * method, the order of words counts for nothing.
   */
  costAfter?(word: number, previous: number, earlier?: number): number;
  /** Only for speed: sets `costs[word]` to what `costAfter` gives, for at least these words, of which none is `''`. */
  costsAfter?(words: Int32Array, previous: number, earlier: number, costs: Float64Array): void;
}
