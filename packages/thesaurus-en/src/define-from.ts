import { checkString } from './arguments.js';
import type { DefinitionsFile } from './format.js';
import type { Lexicon } from './lexicon.js';
import { placesOf } from './lists.js';
import { keyOf } from './spellings.js';
import { PARTS_OF_SPEECH, type Sense, type Thesaurus } from './types.js';

/** A word's own senses come before those of its base, unless the base is this many times as common. */
const LEAD_OF_OWN_SENSES = 4;
/** After these words, 's is "is" or "us". */
const POSSESSIVE = /(?<!^(he|here|how|it|let|she|that|there|what|where|who))'s?$/;

/** The method `define`, which asks for each part of its data when it first needs it. */
export function defineFrom(
  lexiconOf: () => Lexicon,
  loadDefinitions: () => DefinitionsFile,
): Thesaurus['define'] {
  let senseOf: ((synset: number) => Sense) | undefined;
  return (word) => {
    checkString('word', word);
    return synsetsOf(word, lexiconOf()).map((synset) => {
      senseOf ??= senseReader(loadDefinitions());
      return senseOf(synset);
    });
  };
}

function synsetsOf(word: string, lexicon: Lexicon): number[] {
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
  return [...new Set(places.map((place) => senses.numberAt(place)))];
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

function senseReader({ definitions, firstSynsets }: DefinitionsFile): (synset: number) => Sense {
  const lines = definitions.split('\n');
  return (synset) => ({
    partOfSpeech: PARTS_OF_SPEECH[firstSynsets.findLastIndex((first) => first <= synset)],
    definition: lines[synset],
  });
}
