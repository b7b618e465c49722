import type { WordSource } from '@x/anagrams';
import { inflectedPhrases } from '@x/thesaurus-en/inflected-phrases';
import { phrases } from '@x/thesaurus-en/phrases';
import { related } from '@x/thesaurus-en/related';
import type { LetterRules, WordList } from '@x/wordlist';
import { type EnglishOptions, english, englishExtras } from '@x/wordlist-en';
import { language } from '@x/wordlist-en/language';
import { checkObject } from './arguments.js';
import { Crossword } from './crossword.js';
import { englishIndicators } from './english/indicators.js';
import { englishRarity } from './english/rarity.js';
import { listsOf } from './lexicon.js';

const USUAL_LEVEL = 60;
const RAREST_LEVEL = 70;
const FOR_BUNDLED_WORDS = ['level', 'dialect', 'offensive'] as const;

/** Settings of `englishCrossword`. Here `level` is 70 by default, and there are always names. */
export interface EnglishCrosswordOptions extends Omit<EnglishOptions, 'names'>, LetterRules {
  /** Lists of your own, in place of the bundled words and phrases. */
  words?: WordSource;
  /** Lists of your own, beside the others. */
  addedWords?: WordSource;
}

/** A solver over the bundled English words, names and phrases, which knows what they mean. */
export function englishCrossword(options: EnglishCrosswordOptions = {}): Crossword {
  checkObject('options', options);
  const { words, addedWords } = options;
  const idle = FOR_BUNDLED_WORDS.find((name) => options[name] !== undefined);
  if (words !== undefined && idle) {
    throw new RangeError(
      `${idle} chooses among the bundled words, so it cannot be given with words`,
    );
  }
  const lists = words === undefined ? bundledLists(options) : listsOf('words', words);
  if (addedWords !== undefined) lists.push(...listsOf('addedWords', addedWords));
  return new Crossword(lists, {
    ...options,
    language,
    thesaurus: { related },
    indicators: englishIndicators(),
    rarity: englishRarity(),
  });
}

function bundledLists({
  level = RAREST_LEVEL,
  dialect = 'both',
  offensive,
}: EnglishOptions): WordList[] {
  const selection = { level, dialect, offensive, names: true };
  const hasUsualWords = level >= USUAL_LEVEL && dialect === 'both';
  const words = hasUsualWords ? [english(), englishExtras(selection)] : [english(selection)];
  return [...words, phrases(), inflectedPhrases()];
}
