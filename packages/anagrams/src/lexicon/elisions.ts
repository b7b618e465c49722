import type { Elision } from '@x/wordlist';

/** An elided word, and the listed word that it is joined to. */
interface Parts {
  elision: Elision;
  word: string;
}

/** A language's elisions. A joined form, such as "l'amour", is one word to the search. */
export class Elisions {
  readonly #all: readonly Elision[];
  readonly #fullForms: ReadonlySet<string>;

  constructor(all: readonly Elision[]) {
    this.#all = all;
    this.#fullForms = new Set(all.flatMap(({ fullForms }) => fullForms));
  }

  /** The joined forms of a listed word. */
  formsOf(word: string): string[] {
    return this.#all.filter((elision) => elision.goesBefore(word)).map(({ text }) => text + word);
  }

  /** What a joined form is made of, if this is one. */
  split(form: string): Parts | undefined {
    const elision = this.#all.find(
      (each) => form.startsWith(each.text) && each.goesBefore(form.slice(each.text.length)),
    );
    return elision && { elision, word: form.slice(elision.text.length) };
  }

  /** Whether a word that has an elided form stands whole before a vowel, as in "le amour". */
  isHiatus(previous: string, word: string): boolean {
    return this.#fullForms.has(previous) && this.#all.some((elision) => elision.goesBefore(word));
  }
}
