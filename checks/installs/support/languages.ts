// From the manifest and not from the build of @x/languages, since these checks need no build.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../../packages/languages/package.json';
import { root } from './checkout.js';

/** The package of every language. */
export const ALL_LANGUAGES: string[] = Object.keys(manifest.dependencies).sort();
/** Those that the engine does not depend on. */
export const LANGUAGES: string[] = ALL_LANGUAGES.filter((name) => name !== '@x/wordlist-en');
/** Those that have a larger list. */
export const WITH_RARE: string[] = LANGUAGES.filter((name) =>
  existsSync(join(folderOf(name), 'src/rare.ts')),
);

export function codeOf(name: string): string {
  return name.replace('@x/wordlist-', '');
}

export function folderOf(name: string): string {
  return join(root, 'packages', name.replace('@x/', ''));
}

/** The names of the files in a package's `licenses/`. */
export function noticesOf(name: string): string[] {
  return readdirSync(join(folderOf(name), 'licenses')).filter((file) => /^\w.*\.txt$/.test(file));
}

/** The source of a consumer of both entries of each of `LANGUAGES`. Bundlers need every import spelled out. */
export function languagesConsumer(): string {
  const codes = LANGUAGES.map(codeOf);
  const imports = codes.map(
    (code) => `import * as ${code}Main from '@x/wordlist-${code}';
    import { language as ${code}Language } from '@x/wordlist-${code}/language';`,
  );
  return `import { type Language, WordList } from '@x/wordlist';
    ${imports.join('\n')}

    const describe = (main: object, language: Language) => ({
      code: language.code,
      isOneClass: language.words() instanceof WordList,
      hasWords: language.words().size > 0,
      isOneList: Object.values(main).some(
        (value) => typeof value === 'function' && value() === language.words(),
      ),
    });

    export const actual = [${codes.map((code) => `describe(${code}Main, ${code}Language)`).join(', ')}];
    export const expected: typeof actual = ${JSON.stringify(codes)}.map((code) => ({
      code,
      isOneClass: true,
      hasWords: true,
      isOneList: true,
    }));`;
}

/** The same for the larger lists. */
export function rareConsumer(): string {
  const codes = WITH_RARE.map(codeOf);
  const imports = codes.map(
    (code) => `import { language as ${code} } from '@x/wordlist-${code}/rare';`,
  );
  return `${imports.join('\n')}

    export const actual = [${codes.join(', ')}].map(({ code, words }) => ({
      code,
      isLarge: words().size > 100_000,
    }));
    export const expected: typeof actual = ${JSON.stringify(codes)}.map((code) => ({ code, isLarge: true }));`;
}
