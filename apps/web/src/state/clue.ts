// A crossword's clue or squares, as the solver takes them.
import { hasLetters, lettersOf } from '../letters.js';
import { showNumber } from '../wording.js';
import { Mistake, nameOf } from './settings.js';
import { splitOffLengths, squaresOf } from './squares.js';
import { MOST_LETTERS, type State } from './state.js';

/** Whether the page gives a crossword's answers, and not a phrase's anagrams. */
export function wantsAnswers({ clue, phrase, pattern }: State): boolean {
  return clue.trim() !== '' || (pattern.trim() !== '' && !hasLetters(phrase));
}

/** Throws a `Mistake` for a setting that makes no sense. */
export function clueOf(state: State): { text: string; squares?: string[] } {
  const { text } = splitOffLengths(state.clue);
  const letters = lettersOf(text, {}).length;
  if (letters > MOST_LETTERS) {
    const [has, most] = [letters, MOST_LETTERS].map(showNumber);
    throw new Mistake(`${nameOf('clue')} has ${has} letters, and the most is ${most}`, 'clue');
  }
  return { text: letters > 0 ? text : '', squares: squaresOf(state)?.words };
}
