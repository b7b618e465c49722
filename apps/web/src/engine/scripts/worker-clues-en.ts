// The script of a worker that solves English clues, and holds the word lists.
import type { Crossword } from '@x/crossword';
import { lazyEnglishCrossword } from '@x/crossword/english-lazy';
import { loaded, loadModel } from '../english-model.js';
import { LastResult } from '../last-result.js';
import { openOwnList } from '../read-file.js';
import { serve } from '../serve.js';
import { type Solver, solvePuzzle } from '../solve.js';
import { thesaurusWith } from '../thesaurus.js';

const solvers = new LastResult<Crossword>();

serve({
  async solve(puzzle, wantsOthers, files) {
    await loadModel(files);
    const thesaurus = await thesaurusWith(files.thesaurus);
    const { model, triples } = loaded;
    if (model === undefined) throw new Error('this worker has no language model');
    const { letters, bundled, own } = puzzle.words;
    const crossword = await solvers.get([puzzle.words, Boolean(triples)], async () => {
      const lists = own.length > 0 ? await Promise.all(own.map(openOwnList)) : undefined;
      const words = bundled ? { addedWords: lists } : { words: lists };
      return lazyEnglishCrossword({ model, triples, thesaurus }, { ...letters, ...words });
    });
    return solvePuzzle(crossword, puzzle, wantsOthers);
  },
} satisfies Solver);
