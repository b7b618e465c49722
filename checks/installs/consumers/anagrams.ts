import { Anagrams } from '@x/anagrams';
import { englishAnagrams } from '@x/anagrams/english';
import { lazyEnglishAnagrams } from '@x/anagrams/english-lazy';

const english: Anagrams = englishAnagrams();

export const actual = {
  ownWords: new Anagrams(['room', 'dirty', 'cat']).anagrams('dormitory', { sorted: true }),
  // Only the language model can put these words in this order.
  ranked: english.best("Halley's comet")[0].words.join(' '),
  withoutModel: lazyEnglishAnagrams({}).best('dormitory')[0].words,
};
export const expected: typeof actual = {
  ownWords: [['dirty', 'room']],
  ranked: 'so they call me',
  withoutModel: ['dirty', 'room'],
};
