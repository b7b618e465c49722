import type { Language } from '@x/wordlist';
import { language } from '@x/wordlist-en/language';
import { lazyLanguage } from '@x/wordlist-en/language-lazy';

function prefersCommonWord({ model }: Language): boolean | undefined {
  const vocabulary = { words: ['house', 'amity', ''], letters: 10, listCost: () => 1 };
  const scorer = model?.scorerFor(vocabulary);
  return scorer && scorer.cost(0) < scorer.cost(1);
}

const lazy = lazyLanguage({}, { names: true });

export const actual = {
  codes: [language.code, lazy.code],
  hasName: [language.words().has('Paris'), lazy.words().has('Paris')],
  // One reads the model, and the other the levels.
  prefersCommonWord: [language, lazy].map(prefersCommonWord),
};
export const expected: typeof actual = {
  codes: ['en', 'en'],
  hasName: [false, true],
  prefersCommonWord: [true, true],
};
