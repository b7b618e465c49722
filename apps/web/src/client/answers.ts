// The answers to a whole clue, or to known letters with no phrase.
import { computed } from '@preact/signals';
import type { ModelFiles, Puzzle } from '../engine/protocol.js';
import type { Solver } from '../engine/solve.js';
import { clueOf, wantsAnswers } from '../state/clue.js';
import { Mistake, orMistake } from '../state/settings.js';
import { state } from '../state/store.js';
import { obtain } from './network/download.js';
import { forAnswers, model, solverFor, thesaurusIn, triples } from './network/files.js';
import { computedByValue, Resource } from './reactive.js';
import { shownCount } from './shown-count.js';
import { wordsOf } from './words.js';
import { WorkQueue } from './workers/work-queue.js';

/** The solver cannot be interrupted. Its first call opens its data, which a new worker would do again. */
const GRACE = 5000;

const queue = new WorkQueue<Solver>();
const asked = computed(() =>
  wantsAnswers(state.value) ? orMistake(() => clueOf(state.value)) : undefined,
);

export const puzzleMistake = computed(() =>
  asked.value instanceof Mistake ? asked.value : undefined,
);

/** Nothing until its words have arrived. English answers are ranked by the model, so that is needed too. */
export const puzzle = computedByValue((): Puzzle | undefined => {
  if (asked.value === undefined || asked.value instanceof Mistake) return undefined;
  const words = wordsOf(state.value);
  if (words === undefined || (words.lang === 'en' && !model.content.value)) return undefined;
  return { ...asked.value, words };
});

export const answerFiles = computed(() =>
  puzzle.value ? forAnswers(puzzle.value.words.lang, puzzle.value.text !== '') : [],
);

const FIRST_SHOWN = 20;
export const answersShown = shownCount(puzzle, FIRST_SHOWN, 80);
const hasAskedForMore = computed(() => answersShown.size.value > FIRST_SHOWN);

export const answers = new Resource(
  () =>
    puzzle.value && {
      wanted: puzzle.value,
      wantsOthers: hasAskedForMore.value,
      files: answerFiles.value,
      english: englishModel(puzzle.value),
    },
  async ({ wanted, wantsOthers, files, english }, abort) => {
    await obtain(files, abort);
    return queue.run({ script: solverFor(wanted.words.lang), abort, grace: GRACE }, (solver) =>
      solver.solve(wanted, wantsOthers, { ...english, thesaurus: thesaurusIn(files) }),
    );
  },
);

function englishModel({ words }: Puzzle): ModelFiles {
  return words.lang === 'en' ? { model: model.content.value, triples: triples.content.value } : {};
}
