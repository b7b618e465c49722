// The script of a worker that solves clues in any other language.
import { Crossword } from '@x/crossword';
import { LastResult } from '../last-result.js';
import { serve } from '../serve.js';
import { type Solver, solvePuzzle } from '../solve.js';
import { openVocabulary } from '../vocabulary.js';

const solvers = new LastResult<Crossword>();

serve({
  async solve(puzzle, wantsOthers) {
    const crossword = await solvers.get(puzzle.words, async () => {
      const { lists, language } = await openVocabulary(puzzle.words);
      return new Crossword(lists, { language });
    });
    return solvePuzzle(crossword, puzzle, wantsOthers);
  },
} satisfies Solver);
