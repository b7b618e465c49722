// What a word of running text is. Patterns are strings, since literals would be compiled at start-up.

/** A longer run of letters is cut up, so that no input can exhaust the pattern's stack. */
const LONGEST_WORD = 100;
const LETTER = String.raw`[\p{L}\p{N}]`;
const INVISIBLE = String.raw`\xad|\u200c|\u200d|\u2060`;
const APOSTROPHE = "['‘’ʼ´`]";
const HYPHEN = '[-‐‑]';
/** A word that was broken at the end of a line goes on in lower case. */
const BREAK = String.raw`[-‐\xad]\r?\n[ \t]*(?=\p{Ll})`;
const JOINER = `(?:${APOSTROPHE}|${HYPHEN})(?=${LETTER})`;
/** Hyphens, and elision as in "l'homme". That needs a vowel or an h, so "don't" stays whole. */
const SEAM = `${HYPHEN}(?=${LETTER})|(?<=${APOSTROPHE})(?=[aeiouyhàâéèêëîïíòóôùúûœæ])`;
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const PLAIN = /^[A-Za-z0-9]*$/;

export const WORD: string = String.raw`${LETTER}(?:${LETTER}|\p{M}|${BREAK}|${JOINER}|${INVISIBLE}){0,${LONGEST_WORD}}`;

/** Compares the words of a text with those of a list. */
export class Spelling {
  readonly #ignored = new RegExp(`${BREAK}|${HYPHEN}|${INVISIBLE}`, 'gu');
  readonly #apostrophes = new RegExp(APOSTROPHE, 'g');
  readonly #seam = new RegExp(SEAM, 'iu');
  readonly #unspaced = new RegExp(UNSPACED, 'u');
  #segmenter: Intl.Segmenter | undefined;

  /** What all ways to write a word share. It is in capitals, where ß is SS and ς is Σ. */
  keyOf(word: string): string {
    if (PLAIN.test(word)) return word.toUpperCase();
    return word
      .replace(this.#ignored, '')
      .replace(this.#apostrophes, "'")
      .normalize('NFD')
      .toLowerCase()
      .toUpperCase()
      .replaceAll('I\u0307', 'I')
      .replaceAll('Œ', 'OE');
  }

  /** The smaller words that a list may have in its place, or else the word alone. */
  partsOf(word: string): string[] {
    if (PLAIN.test(word)) return [word];
    if (!this.#unspaced.test(word) || !Intl.Segmenter) return word.split(this.#seam);
    this.#segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
    const segments = [...this.#segmenter.segment(word)].filter(({ isWordLike }) => isWordLike);
    return segments.length > 1 ? segments.map(({ segment }) => segment) : [word];
  }
}
