import loadDefinitions from '../data/definitions.cjs';
import { checkString } from './arguments.js';
import { type Lexicon, sharedLexicon } from './lexicon.js';
import { placesOf } from './lists.js';
import { PARTS_OF_SPEECH, type Sense } from './types.js';

export type { PartOfSpeech, Sense } from './types.js';

let loaded: { definitions: string[]; firstSynsets: number[] } | undefined;

/** The senses of a word or phrase, commonest first, and then those of any that it is a form of. */
export function define(word: string): Sense[] {
  checkString('word', word);
  const lexicon = sharedLexicon();
  const synsets = lexicon.spellings
    .find(word)
    .flatMap((spelling) => [lexicon.entriesOf(spelling), lexicon.basesOf(spelling)])
    .flatMap((entries) => commonestFirst(entries, lexicon));
  return [...new Set(synsets)].map(senseOf);
}

/** The synsets of some entries. */
function commonestFirst(entries: readonly number[], { senses }: Lexicon): number[] {
  return entries
    .flatMap((entry) => placesOf(senses.starts, entry))
    .sort((a, b) => senses.weightAt(b) - senses.weightAt(a))
    .map((place) => senses.numberAt(place));
}

function senseOf(synset: number): Sense {
  if (loaded === undefined) {
    const { definitions, firstSynsets } = loadDefinitions();
    loaded = { definitions: definitions.split('\n'), firstSynsets };
  }
  const kind = loaded.firstSynsets.findLastIndex((first) => first <= synset);
  return { partOfSpeech: PARTS_OF_SPEECH[kind], definition: loaded.definitions[synset] };
}
