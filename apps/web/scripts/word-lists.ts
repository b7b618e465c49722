import { LANGUAGE_CODES } from '@x/languages';
import { loadLanguage } from '@x/languages/node';
import type { Plugin } from 'vite';
import { writeElisions } from '../src/engine/elision-file.js';

const MODULE = 'virtual:word-lists';

/**
 * Writes each list but the English one as a word file, and any elisions as another file. The module
 * has their addresses and lengths.
 */
export function wordLists(): Plugin {
  return {
    name: 'word-lists',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const emit = (name: string, text: string): string => {
        const source = Buffer.from(text);
        const file = this.emitFile({ type: 'asset', name: `words-${name}.txt`, source });
        return `{ url: import.meta.ROLLUP_FILE_URL_${file}, size: ${source.length} }`;
      };
      const languages: string[] = [];
      for (const code of LANGUAGE_CODES.filter((code) => code !== 'en')) {
        const language = await loadLanguage(code);
        const list = language.words();
        const rows = list.all().map((word) => `${word}\t${list.frequency(word) ?? ''}\n`);
        const files = [emit(code, `word\tcount\n${rows.join('')}`)];
        if (language.elisions) {
          files.push(emit(`${code}-elisions`, writeElisions(language.elisions, list.all())));
        }
        languages.push(`{ code: '${code}', files: [${files.join(', ')}] }`);
      }
      return `export default [${languages.join(', ')}];`;
    },
  };
}
