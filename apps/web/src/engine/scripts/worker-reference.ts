// The script of the worker that looks things up: related words, definitions and personal names.
import { type NameLists, type Pseudonym, pseudonyms } from '@x/anagrams';
import type { RelatedWord, Sense } from '@x/thesaurus-en';
import type { LetterRules } from '@x/wordlist';
import type { ThesaurusFiles } from '../protocol.js';
import { serve } from '../serve.js';
import { thesaurusWith } from '../thesaurus.js';

let nameLists: NameLists | undefined;

const reference = {
  async related(
    files: ThesaurusFiles,
    text: string,
    among: string[],
  ): Promise<{ related: RelatedWord[]; unknown: string[] }> {
    const unknown: string[] = [];
    const onNotice = ({ words }: { words: string[] }): unknown => unknown.push(...words);
    return { related: (await thesaurusWith(files)).related(text, { among, onNotice }), unknown };
  },

  async define(files: ThesaurusFiles, word: string): Promise<Sense[]> {
    return (await thesaurusWith(files)).define(word);
  },

  async pseudonyms(names: Blob, name: string, letters: LetterRules): Promise<Pseudonym[]> {
    nameLists ??= JSON.parse(await names.text()) as NameLists;
    return pseudonyms(name, nameLists, { ...letters, maxResults: Number.MAX_SAFE_INTEGER });
  },
};

export type Reference = typeof reference;

serve(reference);
