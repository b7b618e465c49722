import { type Anagrams, type Query, type RankedAnagram, SearchLimitError } from '@x/anagrams';
import type { Lexicon } from './lexicon.js';
import type { Reading } from './readings.js';
import type { Squares } from './squares.js';
import type { Wordplay } from './wordplay.js';

/** Each takes a search, and a long clue may have hundreds. */
const MOST_TRIED = 4;
const GUESSES_OF_EACH = 20;

/** The engine's best phrases for the likeliest of some wordplay, which comes first. */
export function guessesFor(
  wordplay: readonly Wordplay[],
  squares: Squares,
  lexicon: Lexicon,
): Reading[] {
  if (squares.lengths === undefined || squares.lengths.length === 1) return [];
  const isPossible = ({ device, letters }: Wordplay): boolean =>
    device === 'anagram' ||
    (squares.allow(letters) && squares.cut(letters).every((word) => lexicon.has(word)));
  return wordplay
    .filter(isPossible)
    .slice(0, MOST_TRIED)
    .flatMap((each) => phrasesFor(each, squares, lexicon));
}

function phrasesFor(wordplay: Wordplay, squares: Squares, lexicon: Lexicon): Reading[] {
  const { device, letters } = wordplay;
  const pattern = device === 'anagram' ? squares.pattern : letters;
  const query = { lengths: squares.lengths, pattern, maxResults: GUESSES_OF_EACH };
  return bestWithinLimits(lexicon.newFinder(), letters, query).flatMap(({ words, score }) => {
    const text = words.join(' ');
    // To the engine, an entry such as "a lot" is one word of four letters.
    if (squares.fitOf(text, [text]) !== 'exact') return [];
    return {
      text,
      letters: lexicon.lettersOf(text),
      fit: 'exact',
      spellings: [],
      costOfWords: -score,
      wordplay,
    };
  });
}

/** A phrase that is too much for the engine has no guess. */
function bestWithinLimits(finder: Anagrams, letters: string, query: Query): RankedAnagram[] {
  try {
    return finder.best(letters, query);
  } catch (error) {
    if (error instanceof SearchLimitError) return [];
    throw error;
  }
}
