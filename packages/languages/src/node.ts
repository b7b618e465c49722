// For builds and tests, which reach a language's package through this one.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { Language } from '@x/wordlist';

/** The whole language, with its usual words or its larger list. */
export async function loadLanguage(
  code: string,
  subpath: 'language' | 'rare' = 'language',
): Promise<Language> {
  return (await import(`@x/wordlist-${code}/${subpath}`)).language;
}

/** The folder of a language's package. */
export function folderOf(code: string): string {
  return dirname(createRequire(import.meta.url).resolve(`@x/wordlist-${code}/package.json`));
}
