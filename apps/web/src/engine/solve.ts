// The answers to a puzzle: by its wordplay, and then by its squares and its meaning.
import type { ClueError, Crossword, CrosswordNotice, Device, Solution } from '@x/crossword';
import { describeUnknown, quoted } from '../wording.js';
import type { ModelFiles, Puzzle, Solved, ThesaurusFiles } from './protocol.js';

const MOST_BY_WORDPLAY = 10;
const MOST_BY_SQUARES = 500;

const DEVICES: Record<Device, string> = {
  anagram: 'anagram of',
  hidden: 'hidden in',
  reversed: 'reversed in',
};

/** What the workers for clues answer to. */
export interface Solver {
  solve(
    puzzle: Puzzle,
    wantsOthers: boolean,
    files: ModelFiles & { thesaurus: ThesaurusFiles },
  ): Promise<Solved>;
}

export function solvePuzzle(crossword: Crossword, puzzle: Puzzle, wantsOthers: boolean): Solved {
  const { text, squares, words } = puzzle;
  const solutions = byWordplay(crossword, puzzle);
  const answers = solutions.map((each) => ({ answer: each.answer, reason: reasonFor(each) }));
  if (squares === undefined) {
    const advice =
      'Add the lengths at the end of the clue, as in (5,4), or give the known letters.';
    return { answers, notes: answers.length > 0 ? [] : [advice] };
  }

  // With nothing known, every entry fits, and only a clue's meaning can choose among them.
  const isAnyKnown = squares.some((word) => /[^?]/.test(word));
  const means = words.lang === 'en' ? text : '';
  const isSolved = solutions.some(({ guess }) => !guess);
  if (text !== '' && !isAnyKnown) {
    if (means === '') return { answers, notes: [] };
    if (isSolved && !wantsOthers) return { answers, notes: [], hasOthers: true };
  }

  const notes: string[] = [];
  const onNotice = (notice: CrosswordNotice): void => {
    if (notice.code === 'unknownWords' && !isSolved) {
      notes.push(describeUnknown(notice.words));
    }
  };
  const given = new Set(answers.map(({ answer }) => answer));
  const others = crossword
    .fill(squares.join(' '), { means, limit: MOST_BY_SQUARES, onNotice })
    .filter(({ answer }) => !given.has(answer))
    .map(({ answer }) => ({ answer, reason: text && 'fits the squares' }));
  if (text !== '' && solutions.length === 0 && others.length > 0) {
    const order = means === '' ? '' : ' Those closest to it in meaning come first.';
    notes.unshift(`No answer is an anagram of the clue’s words, or hidden in them.${order}`);
  }
  return { answers: [...answers, ...others], notes };
}

function byWordplay(crossword: Crossword, { text, squares }: Puzzle): Solution[] {
  if (text === '') return [];
  try {
    return crossword.solve(text, { pattern: squares?.join(' '), limit: MOST_BY_WORDPLAY });
  } catch (error) {
    // A plain definition may well be shorter than its answer.
    const { code } = error as Partial<ClueError>;
    if (code === 'wrongLengths' || code === 'missingEnumeration') return [];
    throw error;
  }
}

function reasonFor({ device, source, guess }: Solution): string {
  return `${guess ? 'a guess: ' : ''}${DEVICES[device]} ${quoted(source)}`;
}
