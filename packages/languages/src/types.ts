import type { Language } from '@x/wordlist';
import type manifest from '../package.json';

type CodeOf<Name> = Name extends `@x/wordlist-${infer Code}` ? Code : never;

/** `'en'`, `'es'` and so on: one for each dependency in `package.json`. */
export type LanguageCode = CodeOf<keyof typeof manifest.dependencies>;

/** What can be known of a language without loading its package. */
export interface Summary extends Pick<Language, 'code' | 'name' | 'letters' | 'capitalNouns'> {
  /** Whether its package has the subpath `/rare`. */
  readonly hasRare: boolean;
}

/** What the page says of a language. Its package may give any of these in a `page.json`. */
export interface PageText {
  /** For the page's own sentences, which are in English. By default, its name for itself. */
  readonly englishName: string;
  /** A sentence for the footer, on where the words come from. `[text](address)` is a link. */
  readonly credit?: string;
  /** Phrases for the empty page. */
  readonly examples: readonly string[];
}
