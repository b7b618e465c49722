import loadLexicon from '../data/lexicon.cjs';
import type { LexiconFile } from './format.js';
import { Lists, placesOf, startsOf } from './lists.js';
import { Spellings } from './spellings.js';

/** The words and their senses, by number. `format.ts` has the terms. */
export class Lexicon {
  readonly spellings: Spellings;
  /** Spelling `s` has the entries from `firstEntry[s]` up to `firstEntry[s + 1]`. */
  readonly firstEntry: Int32Array;
  readonly bases: Lists;
  readonly senses: Lists;

  constructor({ spellings, entryCounts, bases, senses, commonness }: LexiconFile) {
    this.spellings = new Spellings(spellings);
    this.firstEntry = startsOf(entryCounts);
    this.bases = new Lists(bases);
    this.senses = new Lists(senses, commonness);
  }

  entriesOf(spelling: number): number[] {
    return placesOf(this.firstEntry, spelling);
  }

  /** As it is written. */
  textOfEntry(entry: number): string {
    return this.spellings.at(this.firstEntry.findLastIndex((first) => first <= entry));
  }

  basesOf(spelling: number): number[] {
    return placesOf(this.bases.starts, spelling).map((place) => this.bases.numberAt(place));
  }
}

let lexicon: Lexicon | undefined;

/** The one lexicon of `related` and `define`, which the first call loads. */
export function sharedLexicon(): Lexicon {
  lexicon ??= new Lexicon(loadLexicon());
  return lexicon;
}
