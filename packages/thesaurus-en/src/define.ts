import loadDefinitions from '../data/definitions.cjs';
import { checkString } from './arguments.js';
import { type Lexicon, sharedLexicon } from './lexicon.js';
import { placesOf } from './lists.js';
import { keyOf } from './spellings.js';
import { PARTS_OF_SPEECH, type Sense } from './types.js';

export type { PartOfSpeech, Sense } from './types.js';

let loaded: { definitions: string[]; firstSynsets: number[] } | undefined;

/** A word's own senses come before those of its base, unless the base is this many times as common. */
const LEAD_OF_OWN_SENSES = 4;
/** After these words, 's is "is" or "us". */
const POSSESSIVE = /(?<!^(he|here|how|it|let|she|that|there|what|where|who))'s?$/;

/** The senses of a word or phrase and of any that it is a form of, commonest first. */
export function define(word: string): Sense[] {
  checkString('word', word);
  const lexicon = sharedLexicon();
  const { senses } = lexicon;
  const placesIn = (entries: readonly number[]): number[] =>
    entries
      .flatMap((entry) => placesOf(senses.starts, entry))
      .sort((a, b) => senses.weightAt(b) - senses.weightAt(a));
  const weightOf = ([first]: number[]): number =>
    first === undefined ? 0 : senses.weightAt(first);
  const places = spellingsOf(word, lexicon).flatMap((spelling) => {
    const [own, ofBases] = [lexicon.entriesOf(spelling), lexicon.basesOf(spelling)].map(placesIn);
    const isBaseFirst = weightOf(ofBases) > LEAD_OF_OWN_SENSES * weightOf(own);
    return isBaseFirst ? [...ofBases, ...own] : [...own, ...ofBases];
  });
  return [...new Set(places.map((place) => senses.numberAt(place)))].map(senseOf);
}

/** Possessives are not stored. */
function spellingsOf(text: string, lexicon: Lexicon): number[] {
  const readings = [text, keyOf(text).replace(POSSESSIVE, '')];
  const firstBy = (find: (reading: string) => number[]): number[] | undefined =>
    readings.map(find).find(({ length }) => length > 0);
  return (
    firstBy((reading) => lexicon.spellings.find(reading)) ??
    firstBy((reading) => lexicon.basesOfPhrase(reading)) ??
    []
  );
}

function senseOf(synset: number): Sense {
  if (loaded === undefined) {
    const { definitions, firstSynsets } = loadDefinitions();
    loaded = { definitions: definitions.split('\n'), firstSynsets };
  }
  const kind = loaded.firstSynsets.findLastIndex((first) => first <= synset);
  return { partOfSpeech: PARTS_OF_SPEECH[kind], definition: loaded.definitions[synset] };
}
