import { BASE, digits } from '@x/word-data';
import {
  type DefinitionsFile,
  DIGIT_OF_ONE,
  DIGITS_PER_DOUBLING,
  type GraphFile,
  LENGTH_DIGITS,
  type LexiconFile,
  NUMBER_DIGITS,
  OFFENSIVE_SENSE,
  type PackedLists,
  type PhrasesFile,
} from '../src/format.js';
import { PARTS_OF_SPEECH } from '../src/types.js';
import { type Sense, type Spelling, spellingsOf } from './dictionary.js';
import { linksOf, mentionsOf } from './edges.js';
import { readLabels } from './labels.js';
import { renderNotices } from './notices.js';
import { readSynsets, type Synset } from './wordnet.js';

/** The content of each JSON file in `data/`, by name. */
export function renderData(): Record<string, string> {
  const synsets = readSynsets();
  const spellings = spellingsOf(synsets);
  const { 'wordnet.txt': notices, 'scowl.txt': ofWordList } = renderNotices();
  // The list gives the inflections and the accents.
  const withWordList = `${notices}\n${ofWordList}`;

  const lexicon: LexiconFile = { notices: withWordList, ...renderLexicon(spellings) };
  const graph: GraphFile = { notices, ...renderGraph(synsets, spellings) };
  const definitions: DefinitionsFile = {
    notices,
    definitions: linesOf(synsets.map(({ definition }) => definition)),
    firstSynsets: PARTS_OF_SPEECH.map((kind) =>
      synsets.findIndex(({ partOfSpeech }) => partOfSpeech === kind),
    ),
  };
  const [phrases, inflections] = phrasesAndInflections(spellings).map(
    (texts): PhrasesFile => ({ notices: withWordList, phrases: linesOf([...texts].sort()) }),
  );
  const files = Object.entries({ lexicon, graph, definitions, phrases, inflections });
  return Object.fromEntries(files.map(([name, file]) => [`${name}.json`, asciiJson(file)]));
}

function renderLexicon(spellings: readonly Spelling[]): Omit<LexiconFile, 'notices'> {
  const texts = spellings.map(({ text }) => text);
  const senses = spellings.flatMap(({ entries }) => entries.map((entry) => entry.senses));
  return {
    spellings: [packLengths(texts), texts.join('')],
    entryCounts: packLengths(spellings.map(({ entries }) => entries)),
    bases: packLists(spellings.map(({ bases }) => bases.map(({ number }) => number))),
    senses: packLists(senses.map((list) => list.map(({ synset }) => synset))),
    commonness: senses.flat().map(commonnessOf).join(''),
  };
}

function renderGraph(
  synsets: readonly Synset[],
  spellings: readonly Spelling[],
): Omit<GraphFile, 'notices'> {
  const functionWords = new Set(readLabels('function-words'));
  const entries = spellings.flatMap((spelling) => spelling.entries);
  const mentions = mentionsOf(synsets, spellings, functionWords);
  const mentionedBy = entries.map((): number[] => []);
  mentions.forEach((list, synset) => {
    for (const entry of list) mentionedBy[entry].push(synset);
  });
  const members = synsets.map((): [entry: number, sense: Sense][] => []);
  for (const { number, senses } of entries) {
    for (const sense of senses) members[sense.synset].push([number, sense]);
  }
  const isWithheld = ({ text, isUnwanted }: Spelling): boolean =>
    isUnwanted || text.length < 2 || functionWords.has(text);
  return {
    members: packLists(members.map((list) => list.map(([entry]) => entry))),
    commonness: members.flatMap((list) => list.map(([, sense]) => commonnessOf(sense))).join(''),
    links: packLists(linksOf(synsets)),
    mentions: packLists(mentions),
    mentionedBy: packLists(mentionedBy),
    withheld: spellings.map((spelling) => digits(Number(isWithheld(spelling)), 1)).join(''),
    functionWords: [...functionWords],
  };
}

function phrasesAndInflections(spellings: readonly Spelling[]): Set<string>[] {
  const chosen = spellings.filter(isPhraseOrName);
  const bases = new Set(chosen.map(({ text }) => text));
  const forms = chosen
    .flatMap(({ entries }) => entries.flatMap(({ phraseForms }) => phraseForms))
    .filter((form) => /[ -]/.test(form) && !bases.has(form));
  return [bases, new Set(forms)];
}

/** Most senses were never tagged, and then only their order says anything. */
function commonnessOf({ timesTagged, senseNumber, isOffensive }: Sense): string {
  const weight = Math.sqrt((1 + timesTagged) / senseNumber);
  const digit = DIGIT_OF_ONE + DIGITS_PER_DOUBLING * Math.log2(weight);
  return digits(isOffensive ? OFFENSIVE_SENSE : Math.min(digit, BASE - 1), 1);
}

/** Abbreviations, formulas and whatever has a numeral are neither. */
function isPhraseOrName({ text, entries, isUnwanted }: Spelling): boolean {
  if (isUnwanted || entries.length === 0 || /[\d/]/.test(text)) return false;
  return /[ -]/.test(text) || /^\p{Lu}[\p{L}']+\p{Ll}$/u.test(text.replace(/\p{Lu}{2}/u, '.'));
}

function packLists(lists: readonly (readonly number[])[]): PackedLists {
  return [
    packLengths(lists),
    lists.flatMap((list) => list.map((number) => digits(number, NUMBER_DIGITS))).join(''),
  ];
}

function packLengths(items: readonly { length: number }[]): string {
  return items.map(({ length }) => digits(length, LENGTH_DIGITS)).join('');
}

function linesOf(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

/** Node decodes a file several times faster if it is all ASCII. */
function asciiJson(value: object): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[^ -~]/g, escaped)}\n`;
}
