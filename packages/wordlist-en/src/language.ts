import type { Language } from '@x/wordlist';
import { lazyLanguage } from './language-lazy.js';
import { englishModel } from './model.js';
import { englishTriples } from './triples.js';

/** English, with its default words and its model. Each part is loaded when it is first needed. */
export const language: Language = lazyLanguage({
  get model() {
    return englishModel();
  },
  get triples() {
    return englishTriples();
  },
});
