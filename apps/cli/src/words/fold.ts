/** Reduces text to the form in which it is compared. Line feeds stay, so it takes many words at once. */
export type Fold = (text: string) => string;

/** Keeps accents and punctuation, but not letter case, composition or the shape of an apostrophe. */
export function spellingFold(locale: string | undefined): Fold {
  return (text) =>
    (locale === undefined ? text.toLowerCase() : text.toLocaleLowerCase(locale))
      // Outside Turkish, İ turns into an i with a second dot.
      .replaceAll('i\u0307', 'i')
      .replaceAll('ς', 'σ')
      .replace(/[‘’ʼ]/g, "'")
      .normalize('NFC');
}
