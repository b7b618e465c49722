import { LANGUAGE_CODES } from '@x/languages';
import { loadLanguage } from '@x/languages/node';
import type { Plugin } from 'vite';

const MODULE = 'virtual:word-lists';

/** Writes each list but the English one as a word file. The module has their addresses and lengths. */
export function wordLists(): Plugin {
  return {
    name: 'word-lists',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files: string[] = [];
      for (const code of LANGUAGE_CODES.filter((code) => code !== 'en')) {
        const list = (await loadLanguage(code)).words();
        const rows = list.all().map((word) => `${word}\t${list.frequency(word) ?? ''}\n`);
        const source = Buffer.from(`word\tcount\n${rows.join('')}`);
        const file = this.emitFile({ type: 'asset', name: `words-${code}.txt`, source });
        const url = `import.meta.ROLLUP_FILE_URL_${file}`;
        files.push(`{ code: '${code}', url: ${url}, size: ${source.length} }`);
      }
      return `export default [${files.join(', ')}];`;
    },
  };
}
