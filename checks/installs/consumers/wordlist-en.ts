import { WordList } from '@x/wordlist';
import { english } from '@x/wordlist-en';
import { englishModel } from '@x/wordlist-en/model';
import { personalNames } from '@x/wordlist-en/personal-names';
import { readModel, readTriples } from '@x/wordlist-en/readers';
import { englishTriples } from '@x/wordlist-en/triples';

const model = englishModel();

export const actual = {
  isOneClass: english() instanceof WordList,
  // Each of these reads a different data file.
  hasWord: english().has('house'),
  hasName: english({ names: true }).has('Paris'),
  prefersCommonWord: model.cost(model.id('house')) < model.cost(model.id('amity')),
  knowsTriple: englishTriples().cost(model.id('the'), model.id('of'), model.id('one'), 9) < 1,
  surname: personalNames().surnames[0],
  readers: [typeof readModel, typeof readTriples],
};
export const expected: typeof actual = {
  isOneClass: true,
  hasWord: true,
  hasName: true,
  prefersCommonWord: true,
  knowsTriple: true,
  surname: 'Smith',
  readers: ['function', 'function'],
};
