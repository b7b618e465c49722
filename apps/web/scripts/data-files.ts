import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { LANGUAGE_CODES, LANGUAGES, type LanguageCode } from '@x/languages';
import { loadLanguage, loadRareLanguage } from '@x/languages/node';
import { personalNames } from '@x/wordlist-en/personal-names';
import type { Plugin } from 'vite';
import { writeCountedWords, writeElisions, writeWords } from '../src/engine/list-files.js';

const MODULE = 'virtual:data-files';
const THESAURUS_PARTS = ['lexicon', 'graph', 'definitions', 'phrases', 'inflections'];

type Files = [name: string, content: string | Buffer][];

/**
 * Writes the files of data that the page fetches. The module has their addresses, and their lengths,
 * which a compressed response does not give.
 */
export function dataFiles(): Plugin {
  return {
    name: 'data-files',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const others = LANGUAGE_CODES.filter((code) => code !== 'en');
      const files = [englishFiles(), ...(await Promise.all(others.map(filesOf)))].flat();
      const entries = files.map(([name, content]) => {
        const source = Buffer.from(content);
        const file = this.emitFile({ type: 'asset', name: `${name}.txt`, source });
        return `'${name}': { url: import.meta.ROLLUP_FILE_URL_${file}, size: ${source.length} }`;
      });
      return `export default { ${entries.join(', ')} };`;
    },
  };
}

function englishFiles(): Files {
  const read = (path: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(path));
  return [
    ['model', read('@x/wordlist-en/model.txt')],
    ['triples', read('@x/wordlist-en/triples.txt')],
    ['names', JSON.stringify(personalNames())],
    ...THESAURUS_PARTS.map((part): Files[number] => [
      `thesaurus-${part}`,
      read(`@x/thesaurus-en/${part}.json`),
    ]),
  ];
}

/** The usual words, the rarer ones, and the elisions of each list. */
async function filesOf(code: LanguageCode): Promise<Files> {
  const language = await loadLanguage(code);
  const list = language.words();
  const files: Files = [[`words-${code}`, writeCountedWords(list)]];
  if (language.elisions) {
    files.push([`words-${code}-elisions`, writeElisions(language.elisions, list.all())]);
  }
  if (!LANGUAGES[code].hasRare) return files;

  const larger = await loadRareLanguage(code);
  const [common, all] = [new Set(list), larger.words().all()];
  files.push([`words-${code}-rare`, writeWords(all.filter((word) => !common.has(word)))]);
  if (larger.elisions)
    files.push([`words-${code}-rare-elisions`, writeElisions(larger.elisions, all)]);
  return files;
}
