import type { Thesaurus } from '@x/thesaurus-en';
import { type LoadedThesaurus, lazyThesaurus } from '@x/thesaurus-en/lazy';
import type { ThesaurusFiles } from './protocol.js';

const loaded: LoadedThesaurus = {};
const thesaurus = lazyThesaurus(loaded);

/** This worker's thesaurus, with these files and any that it was given before. */
export async function thesaurusWith(files: ThesaurusFiles): Promise<Thesaurus> {
  for (const [name, file] of Object.entries(files)) {
    loaded[name as keyof ThesaurusFiles] ??= await file.text();
  }
  return thesaurus;
}
