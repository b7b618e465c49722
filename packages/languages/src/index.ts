// What the apps know of every language. It holds no words, and imports no language's package.
import type { LanguageCode, PageText, Summary } from './types.js';

export type { LanguageCode } from './types.js';

/** The build fills these in, from the packages. */
declare const BUILT_CODES: LanguageCode[];
declare const BUILT_SUMMARIES: Record<LanguageCode, Summary>;
declare const BUILT_PAGE_TEXTS: Record<LanguageCode, PageText>;

/** In the order in which the apps offer them. */
export const LANGUAGE_CODES: readonly LanguageCode[] = BUILT_CODES;
export const LANGUAGES: Readonly<Record<LanguageCode, Summary>> = BUILT_SUMMARIES;
export const PAGE_TEXTS: Readonly<Record<LanguageCode, PageText>> = BUILT_PAGE_TEXTS;
