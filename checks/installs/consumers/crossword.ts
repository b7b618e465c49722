import { Crossword, type Solution } from '@x/crossword';
import { englishCrossword } from '@x/crossword/english';
import { lazyEnglishCrossword } from '@x/crossword/english-lazy';
import { inflectedPhrases } from '@x/thesaurus-en/inflected-phrases';
import { phrases } from '@x/thesaurus-en/phrases';
import { related } from '@x/thesaurus-en/related';
import { WordList } from '@x/wordlist';
import { englishModel } from '@x/wordlist-en/model';

const solver = englishCrossword();
const [solution]: Solution[] = solver.solve('Fruit in some ripe area (4)');
const own = new Crossword(WordList.parse('vice versa;50\nvile verse;60\n'));
const thesaurus = { related, phrases, inflectedPhrases };
const lazy = lazyEnglishCrossword({ model: englishModel(), thesaurus });

export const actual = {
  solution: [solution.answer, solution.device, solution.source],
  filled: solver.fill('d???', { means: 'opera star' })[0].answer,
  lazily: lazy.solve('minor panda (5,5)')[0].answer,
  byScores: own.fill('v??? v????').map(({ answer }) => answer),
  isOneClass: solver instanceof Crossword,
};
export const expected: typeof actual = {
  solution: ['pear', 'hidden', 'ripe area'],
  filled: 'diva',
  lazily: 'prima donna',
  byScores: ['vile verse', 'vice versa'],
  isOneClass: true,
};
