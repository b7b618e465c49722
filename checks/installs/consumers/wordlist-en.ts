import { english } from '@x/wordlist-en';
import { englishModel } from '@x/wordlist-en/model';

const model = englishModel();

// Each of these reads a different data file.
export const actual = {
  hasWord: english().has('house'),
  hasName: english({ names: true }).has('Paris'),
  prefersCommonWord: model.cost(model.id('house')) < model.cost(model.id('amity')),
};
export const expected: typeof actual = { hasWord: true, hasName: true, prefersCommonWord: true };
