import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '@x/wordlist';
import type { PageText, Summary } from '../src/types.js';

/** Addresses and the names of built files hold the code, so it has no hyphen or other sign. */
const PACKAGE_NAME = /^@x\/wordlist-([a-z]{2,3})$/;

export function codeOf(packageName: string): string {
  const code = PACKAGE_NAME.exec(packageName)?.[1];
  if (code) return code;
  throw new Error(`${packageName} must be @x/wordlist- and a code of two or three small letters`);
}

export function summaryOf(code: string, folder: string, language: Language): Summary {
  if (language.code !== code) {
    throw new Error(`the code of @x/wordlist-${code} must be '${code}', not '${language.code}'`);
  }
  const { name, letters, capitalNouns } = language;
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { code, name, letters, capitalNouns, hasRare: './rare' in exports };
}

export function pageTextOf(folder: string, { name }: Language): PageText {
  const file = join(folder, 'page.json');
  const given = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  return { englishName: name, examples: [], ...given };
}
