// For builds and tests, which reach a language's package through this one.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Language } from '@x/wordlist';

/** The whole language, with its words. */
export async function loadLanguage(code: string): Promise<Language> {
  return (await import(`@x/wordlist-${code}/language`)).language;
}

/** The same with its larger list, for a language that has one. */
export async function loadRareLanguage(code: string): Promise<Language> {
  return (await import(`@x/wordlist-${code}/rare`)).language;
}

/** The folder of a language's package. */
export function folderOf(code: string): string {
  return dirname(createRequire(import.meta.url).resolve(`@x/wordlist-${code}/package.json`));
}
