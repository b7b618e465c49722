import { compareSpellings } from '@x/anagrams';
import { type Candidate, isGuess } from '../candidates.js';
import type { Clue } from '../clue.js';
import type { Lexicon } from '../lexicon.js';
import type { Reading } from '../readings.js';
import type { Answer, CrosswordNotice, CrosswordOptions, Solution } from '../types.js';
import type { Wordplay } from '../wordplay.js';
import { costsOfEntries } from './commonness.js';
import { costsByClue, costsByDefinition } from './meaning.js';
import { Signals } from './signals.js';

const NO_THESAURUS =
  'the definition counts for nothing, since there is no thesaurus for these words';

/** Adds up what is known against each candidate, and gives the best for each way to fill the squares. */
export class Ranker {
  readonly #lexicon: Lexicon;
  readonly #options: CrosswordOptions;
  readonly #signals: Signals;

  constructor(lexicon: Lexicon, options: CrosswordOptions) {
    this.#lexicon = lexicon;
    this.#options = { ...options };
    this.#signals = new Signals(options.indicators, lexicon);
  }

  byClue(readings: readonly Reading[], clue: Clue): Solution[] {
    const { thesaurus } = this.#options;
    const costs = [
      costsOfEntries(readings, clue.text, this.#lexicon, this.#options),
      readings.map(({ wordplay }) => this.#signals.costOf(wordplay, clue)),
    ];
    // With nothing to choose between, the thesaurus need not be loaded.
    if (thesaurus && readings.length > 1) costs.push(costsByClue(readings, clue, thesaurus));
    return cheapestFirst(readings, costs).map(([found, cost]) => {
      const { device, source } = found.wordplay;
      return {
        answer: found.text,
        device,
        source: clue.textOf(source),
        ...standingOf(found, cost),
      };
    });
  }

  /** A `definition` of no words is none. */
  byDefinition(
    candidates: readonly Candidate[],
    definition: string,
    notify: (notice: CrosswordNotice) => void,
  ): Answer[] {
    const { thesaurus } = this.#options;
    const costs = [costsOfEntries(candidates, definition, this.#lexicon, this.#options)];
    if (definition.trim() !== '') {
      if (thesaurus) costs.push(costsByDefinition(candidates, definition, thesaurus, notify));
      else notify({ code: 'noThesaurus', message: NO_THESAURUS });
    }
    return cheapestFirst(candidates, costs).map(([found, cost]) => ({
      answer: found.text,
      ...standingOf(found, cost),
    }));
  }

  likeliestFirst(wordplay: readonly Wordplay[], clue: Clue): Wordplay[] {
    return wordplay
      .map((each) => ({ each, cost: this.#signals.costOf(each, clue) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ each }) => each);
  }
}

/** Each list has a cost for each candidate. Of those with the same letters, only the cheapest is kept. */
function cheapestFirst<Found extends Candidate>(
  candidates: readonly Found[],
  costLists: readonly (readonly number[])[],
): [Found, number][] {
  const seen = new Set<string>();
  return candidates
    .map((found, at): [Found, number] => [
      found,
      costLists.reduce((sum, costs) => sum + costs[at], 0),
    ])
    .sort(([a, costOfA], [b, costOfB]) => costOfA - costOfB || compareSpellings(a.text, b.text))
    .filter(([{ letters }]) => !seen.has(letters) && seen.add(letters));
}

function standingOf(candidate: Candidate, cost: number): Omit<Answer, 'answer'> {
  // Plain negation would give −0.
  const score = 0 - cost;
  return isGuess(candidate) ? { score, guess: true } : { score };
}
