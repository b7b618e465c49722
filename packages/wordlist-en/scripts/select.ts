import type { Traits } from '../src/format.js';
import { readLabels, readLevels } from './labels.js';
import { findOffensive } from './offensive.js';
import { type Levels, readScowl } from './scowl.js';

/** SCOWL files these with the possessives. */
const CONTRACTIONS_IN_S = /^(he|here|how|it|let|she|that|there|what|where|who)'s$/;
/** Not names, for all their capitals. */
const CAPITALISED_WORDS = /^(I|I'(d|ll|m|ve)|OK(ed|ing|s)?)$/;
/** Two capitals in a row, as in "NASA" and "MySQL". */
const INITIALISM = /[A-Z]{2}/;

/** Every word that some choice of options gives, with its traits, in code point order. */
export function selectWords(): Map<string, Traits> {
  const clipped = new Set(readLabels('clipped'));
  const common = new Map([
    ...[...readScowl(['abbreviations'])].filter(([word]) => clipped.has(word)),
    ...readScowl(['words', 'contractions']),
  ]);
  const entries = new Map([...readScowl(['upper', 'proper-names']), ...common]);
  const fragments = new Set(readLabels('fragments'));
  const words = [...entries.keys()].filter((word) => isWord(word) && !fragments.has(word));
  const offensive = findOffensive(words);
  const rare = readLevels('rare');

  const selected = new Map<string, Traits>();
  for (const word of words.sort()) {
    const { american, british } = entries.get(word) as Levels;
    const lowestLevel = rare.get(word) ?? 0;
    selected.set(word, {
      american: Math.max(american, lowestLevel),
      british: Math.max(british, lowestLevel),
      name: !CAPITALISED_WORDS.test(word) && (!common.has(word) || /^\p{Lu}/u.test(word)),
      offensive: offensive.has(word),
    });
  }
  return selected;
}

function isWord(word: string): boolean {
  if (word === 'a' || CAPITALISED_WORDS.test(word) || CONTRACTIONS_IN_S.test(word)) return true;
  return word.length > 1 && !word.endsWith("'s") && !INITIALISM.test(word);
}
