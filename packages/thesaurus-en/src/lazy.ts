import { WordList } from '@x/wordlist';
import { checkObject, checkString } from './arguments.js';
import { defineFrom } from './define-from.js';
import type { PhrasesFile } from './format.js';
import { Lexicon } from './lexicon.js';
import { relatedFrom } from './related-from.js';
import type { Thesaurus } from './types.js';

/** The text of each data file that has been fetched, such as `@x/thesaurus-en/graph.json`. */
export interface LoadedThesaurus {
  /** For `related` and `define`. */
  lexicon?: string;
  /** For `related`. */
  graph?: string;
  /** For `define`. */
  definitions?: string;
  /** For `phrases`. */
  phrases?: string;
  /** For `inflectedPhrases`. */
  inflections?: string;
}

/** As `thesaurus`, but it holds no data. Each method takes its files from `loaded` when it first needs them. */
export function lazyThesaurus(loaded: LoadedThesaurus): Thesaurus {
  checkObject('loaded', loaded);
  const read = <File>(name: keyof LoadedThesaurus): File => parseFile(name, loaded[name]);
  const listIn = (name: keyof LoadedThesaurus): (() => WordList) =>
    once(() => WordList.fromCanonical(read<PhrasesFile>(name).phrases));
  const lexicon = once(() => new Lexicon(read('lexicon')));
  return {
    related: relatedFrom(lexicon, () => read('graph')),
    define: defineFrom(lexicon, () => read('definitions')),
    phrases: listIn('phrases'),
    inflectedPhrases: listIn('inflections'),
  };
}

/** A field that tells each kind of file from the others. */
const FIELDS: Record<keyof LoadedThesaurus, string> = {
  lexicon: 'spellings',
  graph: 'links',
  definitions: 'definitions',
  phrases: 'phrases',
  inflections: 'phrases',
};

function parseFile<File>(name: keyof LoadedThesaurus, text: string | undefined): File {
  const wanted = `the text of @x/thesaurus-en/${name}.json`;
  checkString(`loaded.${name}`, text, wanted);
  let cause: unknown;
  try {
    const file = JSON.parse(text as string);
    if (FIELDS[name] in file) return file;
  } catch (error) {
    cause = error;
  }
  throw new RangeError(`loaded.${name} must be ${wanted}, whole and unchanged`, { cause });
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
