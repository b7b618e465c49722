import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PAGE_TEXTS } from '@x/languages';
import { folderOf } from '@x/languages/node';
import type { Plugin } from 'vite';
import manifest from '../package.json';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Writes `notices.txt`: the licences of the page, and of the data, fonts and code that it ships. */
export function notices(): Plugin {
  const data = Object.entries(PAGE_TEXTS).flatMap(([code, { englishName }]) => {
    const folder = join(folderOf(code), 'licenses');
    return readdirSync(folder)
      .filter((name) => /^\w.*\.txt$/.test(name))
      .map((name) => [`${englishName} data: ${name.slice(0, -4)}`, join(folder, name)]);
  });
  const thesaurus = dirname(createRequire(import.meta.url).resolve('@x/thesaurus-en/package.json'));
  const libraries = Object.keys(manifest.dependencies).filter((name) => !name.startsWith('@x/'));
  const files = [
    ['Wordkit', join(root, '..', '..', 'LICENSE')],
    ...data,
    ['Thesaurus: wordnet', join(thesaurus, 'licenses', 'wordnet.txt')],
    ...libraries.map((name) => [name, join(root, 'node_modules', name, 'LICENSE')]),
  ];
  return {
    name: 'notices',
    generateBundle() {
      const parts = files.map(([title, path]) => `== ${title} ==\n\n${readFileSync(path, 'utf8')}`);
      // Hosts seldom name the encoding of a text file, so a byte-order mark does.
      const source = `\ufeff${parts.join('\n\n')}`;
      this.emitFile({ type: 'asset', fileName: 'notices.txt', source });
    },
  };
}
