import { Crossword, type Solution } from '@x/crossword';
import { englishCrossword } from '@x/crossword/english';
import { WordList } from '@x/wordlist';

const solver = englishCrossword();
const [solution]: Solution[] = solver.solve('Fruit in some ripe area (4)');
const own = new Crossword(WordList.parse('vice versa;50\nvile verse;60\n'));

export const actual = {
  solution: [solution.answer, solution.device, solution.source],
  filled: solver.fill('d???', { means: 'opera star' })[0].answer,
  byScores: own.fill('v??? v????').map(({ answer }) => answer),
  isOneClass: solver instanceof Crossword,
};
export const expected: typeof actual = {
  solution: ['pear', 'hidden', 'ripe area'],
  filled: 'diva',
  byScores: ['vile verse', 'vice versa'],
  isOneClass: true,
};
