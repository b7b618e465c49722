import { checkString } from './arguments.js';
import { Closeness } from './closeness.js';
import type { GraphFile } from './format.js';
import { Graph } from './graph.js';
import type { Lexicon } from './lexicon.js';
import { digitAt } from './lists.js';
import { keyOf } from './spellings.js';
import { termsOf, type Vocabulary, wordsOf } from './terms.js';
import type { RelatedWord } from './types.js';
import { type Reach, type Start, walkFrom } from './walk.js';

/** In lower case, a word this short is no name or abbreviation: "er" is not "ER". */
const SHORT_WORD = 3;
/** What each word of a phrase counts beside the phrase: "opera star" is about opera too. */
const WEIGHT_OF_PART = 0.5;
const GAP = /[ -]/;

/** Goes from a text to the start of a walk, and from the walk back to words. */
export class RelatedWords {
  readonly #lexicon: Lexicon;
  readonly #graph: Graph;
  readonly #vocabulary: Vocabulary;
  readonly #withheld: string;

  constructor(lexicon: Lexicon, file: GraphFile) {
    const has = (text: string): boolean => lexicon.spellings.find(text).length > 0;
    this.#lexicon = lexicon;
    this.#graph = new Graph(lexicon.senses, file);
    this.#vocabulary = { has, functionWords: new Set(file.functionWords) };
    this.#withheld = file.withheld;
  }

  /** Where a walk about a text starts, and the words of the text that give it nothing. */
  read(text: string): { starts: Start[]; unknown: string[] } {
    const meaningful = termsOf(text, this.#vocabulary);
    // A text such as "will" is about its function words.
    const terms = [...new Set(meaningful.length > 0 ? meaningful : wordsOf(text))];
    const parts = terms
      .flatMap((term) => (term.includes(' ') ? term.split(' ') : []))
      .filter((word) => !this.#vocabulary.functionWords.has(keyOf(word)));
    const starts = [
      ...terms.map((term) => ({ entries: this.#entriesOf(term), weight: 1 })),
      ...parts.map((part) => ({ entries: this.#entriesOf(part), weight: WEIGHT_OF_PART })),
    ];
    return {
      starts: starts.filter(({ entries }) => entries.length > 0),
      unknown: terms.filter((_, at) => starts[at].entries.length === 0),
    };
  }

  /** In no order. */
  closeTo(
    starts: readonly Start[],
    among: Iterable<string> | undefined,
    reach: Reach,
  ): RelatedWord[] {
    const visits = walkFrom(starts, this.#graph, reach);
    const closeness = new Closeness(this.#lexicon, this.#graph, visits, reach.fewestVisits);
    return among ? this.#closeAmong(among, closeness, reach) : this.#allClose(closeness, reach);
  }

  #entriesOf(term: string): number[] {
    const lexicon = this.#lexicon;
    return lexicon.spellings
      .find(term)
      .flatMap((spelling) => [...lexicon.entriesOf(spelling), ...lexicon.basesOf(spelling)])
      .filter((entry) => this.#graph.degreeOf(entry) > 0);
  }

  #allClose(closeness: Closeness, { weakest }: Reach): RelatedWord[] {
    const { spellings } = this.#lexicon;
    const found: RelatedWord[] = [];
    for (let spelling = 0; spelling < spellings.size; spelling++) {
      const strength = this.#isWithheld(spelling) ? 0 : closeness.ofSpelling(spelling);
      if (strength > weakest) found.push({ word: spellings.at(spelling), strength });
    }
    return found;
  }

  #closeAmong(words: Iterable<string>, closeness: Closeness, { weakest }: Reach): RelatedWord[] {
    const found = new Map<string, RelatedWord>();
    for (const word of words) {
      checkString('each word of among', word);
      let strength = 0;
      for (const spelling of this.#spellingsMeantBy(word)) {
        strength = Math.max(strength, closeness.ofSpelling(spelling));
      }
      if (strength > weakest) found.set(word, { word, strength });
    }
    return [...found.values()];
  }

  /** Its own spelling if that is known. If not, a list may write "PARIS", "paris" or "elan". */
  #spellingsMeantBy(word: string): number[] {
    const { spellings } = this.#lexicon;
    let found = spellings.find(word);
    if (found.length === 0 && GAP.test(word)) found = this.#lexicon.basesOfPhrase(word);
    else if (found.length > 0 && spellings.at(found[0]) === word) found.length = 1;
    else if (word.length <= SHORT_WORD && word === word.toLowerCase()) return [];
    return found.some((spelling) => this.#isWithheld(spelling)) ? [] : found;
  }

  #isWithheld(spelling: number): boolean {
    return digitAt(this.#withheld, spelling) === 1;
  }
}
