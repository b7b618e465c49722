import { type Thesaurus, thesaurus } from '@x/thesaurus-en';
import { define } from '@x/thesaurus-en/define';
import { inflectedPhrases } from '@x/thesaurus-en/inflected-phrases';
import { lazyThesaurus } from '@x/thesaurus-en/lazy';
import { phrases } from '@x/thesaurus-en/phrases';
import { related } from '@x/thesaurus-en/related';
import { WordList } from '@x/wordlist';

const whole: Thesaurus = thesaurus();

export const actual = {
  closest: related('sea voyage', { among: ['carrot', 'ship'] }).map(({ word }) => word),
  kind: define('geese')[0].partOfSpeech,
  hasPhrase: phrases().has("coup d'état"),
  hasForm: inflectedPhrases().has('gave up'),
  isOneClass: phrases() instanceof WordList,
  isOneCopy: whole.phrases() === phrases(),
  given: lazyThesaurus({ phrases: JSON.stringify({ phrases: 'a b\n' }) })
    .phrases()
    .all(),
};
export const expected: typeof actual = {
  closest: ['ship'],
  kind: 'noun',
  hasPhrase: true,
  hasForm: true,
  isOneClass: true,
  isOneCopy: true,
  given: ['a b'],
};
