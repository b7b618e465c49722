import { cuss } from 'cuss';
import type { Traits } from '../src/tags.js';
import { readLabels, readLevels } from './labels.js';
import { readScowl } from './scowl.js';

/** The rating that cuss gives a word that is likely to be profanity wherever it is used. */
const LIKELY_PROFANITY = 2;

/** SCOWL files these with the possessives, and "I" with the names. */
const CONTRACTIONS_IN_S = /^(he|here|how|it|let|she|that|there|what|where|who)'s$/;
const CAPITALISED_WORDS = /^(I|I'(d|ll|m|ve)|OK(ed|ing|s)?)$/;
/** Two capitals in a row, as in "NASA" and "MySQL". */
const INITIALISM = /[A-Z]{2}/;

const fragments = new Set(readLabels('fragments'));
const offensive = new Set(readLabels('offensive'));
const innocent = new Set(readLabels('innocent'));
const rare = readLevels('rare');

/** Every word that some choice of options gives, with its traits, in code point order. */
export function selectWords(scowlFolder: string): Map<string, Traits> {
  const common = readScowl(scowlFolder, ['words', 'contractions']);
  const entries = readScowl(scowlFolder, ['words', 'contractions', 'upper', 'proper-names']);
  const selected = new Map<string, Traits>();
  for (const [word, levels] of [...entries].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!isWord(word)) continue;
    const lowestLevel = rare.get(word) ?? 0;
    selected.set(word, {
      american: Math.max(levels.american, lowestLevel),
      british: Math.max(levels.british, lowestLevel),
      name: !CAPITALISED_WORDS.test(word) && (!common.has(word) || /^\p{Lu}/u.test(word)),
      offensive: isOffensive(word),
    });
  }
  return selected;
}

function isWord(word: string): boolean {
  if (word === 'a' || CAPITALISED_WORDS.test(word) || CONTRACTIONS_IN_S.test(word)) return true;
  return word.length > 1 && !word.endsWith("'s") && !INITIALISM.test(word) && !fragments.has(word);
}

function isOffensive(word: string): boolean {
  if (offensive.has(word)) return true;
  return cuss[word.toLowerCase()] === LIKELY_PROFANITY && !innocent.has(word);
}
