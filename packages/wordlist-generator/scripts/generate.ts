// Regenerates data/ and licenses/ of @x/wordlist-es, -fr and -de:
//   pnpm --filter @x/wordlist-generator generate
import { mkdirSync, writeFileSync } from 'node:fs';
import { withNotices } from '@x/word-data';
import { selectElisions } from './elisions.js';
import { readForms, selectRare } from './forms.js';
import { LANGUAGES, type Recipe } from './languages.js';
import { dictionaryNotice, readNotices } from './notices.js';
import { renderElisions, renderTable, renderWords } from './render.js';
import { selectWords } from './select.js';

function write({ code }: Recipe, path: string, content: string): void {
  const file = new URL(`../../wordlist-${code}/${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, content);
}

/** What comes from the dictionary itself is in files of its own, which are under its licence. */
function writeFromDictionary(language: Recipe, credit: string, counts: Map<string, number>): void {
  const notice = dictionaryNotice(language, credit);
  const forms = readForms(language);
  const rare = selectRare(language, forms, counts);
  const files: Record<string, string[]> = { 'rare.txt': renderWords(rare) };
  if (language.code === 'fr') {
    files['elisions.txt'] = renderElisions(selectElisions(counts.keys(), forms));
    files['rare-elisions.txt'] = renderElisions(selectElisions(rare, forms));
  }
  write(language, 'licenses/dictionary.txt', notice);
  for (const [name, lines] of Object.entries(files)) {
    write(language, `data/${name}`, withNotices([notice], lines));
  }
  console.log(`${language.code}: ${rare.length} rare words`);
}

for (const language of LANGUAGES) {
  const counts = selectWords(language);
  const notices = readNotices(language);
  write(language, 'data/words.tsv', withNotices(Object.values(notices), renderTable(counts)));
  for (const [name, notice] of Object.entries(notices)) write(language, `licenses/${name}`, notice);
  console.log(`${language.code}: ${counts.size} words`);
  if (language.dictionaryCredit) writeFromDictionary(language, language.dictionaryCredit, counts);
}
