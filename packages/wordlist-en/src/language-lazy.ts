import type { Language, LanguageModel } from '@x/wordlist';
import { english, englishLevels } from './index.js';
import type { EnglishModel } from './packed-model.js';
import type { EnglishTriples } from './packed-triples.js';
import { modelOfLevels } from './scorer/by-levels.js';
import { EnglishScorer } from './scorer/scorer.js';
import { checkObject, type EnglishOptions } from './selection.js';

/** The parts of the language model that have been loaded. Each search looks at them afresh. */
export interface LoadedEnglish {
  /** From `readModel` of `@x/wordlist-en/readers`. */
  model?: EnglishModel;
  /** From `readTriples`. Only phrases of more than 15 letters use them. */
  triples?: EnglishTriples;
}

/** English with the words that the options select. It holds no model, and ranks by what has been loaded. */
export function lazyLanguage(loaded: LoadedEnglish, options: EnglishOptions = {}): Language {
  checkObject('loaded', loaded);
  let byLevels: LanguageModel | undefined;
  return {
    code: 'en',
    name: 'English',
    letters: {},
    words: () => english(options),
    model: {
      scorerFor(vocabulary) {
        const { model } = loaded;
        if (model) return new EnglishScorer(vocabulary, model, () => loaded.triples);
        byLevels ??= modelOfLevels(englishLevels(options));
        return byLevels.scorerFor(vocabulary);
      },
    },
  };
}
