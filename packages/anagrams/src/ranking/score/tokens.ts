import type { LanguageModel, Scorer } from '@x/wordlist';
import type { Word } from '../../lexicon/cascade.js';
import type { Request } from '../../query/request.js';
import { wrongType } from '../../support/checks.js';
import { codePointCount } from '../../text/letters.js';
import { type ListScoring, scoringByLists } from './by-lists.js';
import type { Grammar } from './scoring.js';
import { HIGHEST_COST } from './weights.js';

/** What the lists' cost of a word is raised by for any spelling but its commonest. */
const COST_OF_OTHER_SPELLING = 2;
/** Without counts, a model is told that longer words are rarer, as they are in any language. */
const COST_OF_LETTER = 0.9;
const USUAL_LENGTH = 5;

/** The spellings of a search's words, and what a model says that they cost. Only this calls a model. */
export class Tokens implements Grammar {
  readonly texts: string[] = [];
  readonly hasOrder: boolean;
  readonly boundary: number;
  readonly wordOf: Int32Array;
  readonly costs: Float64Array;
  /** Word `w` has the tokens from `firstOf[w]` up to `firstOf[w + 1]`. A filler has none. */
  readonly firstOf: Int32Array;
  /** The words, if any is in a clause. */
  readonly #withClauses: readonly Word[] | undefined;
  readonly #scorer: Scorer;
  readonly #batch: Float64Array;

  constructor(words: readonly Word[], model: LanguageModel, request: Request) {
    const { texts } = this;
    const { cascade, letters, watch } = request;
    this.#withClauses = request.settings.clauses.length > 0 ? words : undefined;
    this.firstOf = new Int32Array(words.length + 1);
    for (let word = 0; word < words.length; word++) {
      if (words[word].length > 0) for (const text of words[word].spellings) texts.push(text);
      this.firstOf[word + 1] = texts.length;
      watch.spend(1);
    }
    this.boundary = texts.push('') - 1;
    this.wordOf = new Int32Array(this.boundary);
    for (let token = 0, word = 0; token < this.boundary; token++) {
      while (this.firstOf[word + 1] <= token) word++;
      this.wordOf[token] = word;
    }

    let byLists: ListScoring | undefined;
    const listCost = (token: number): number => {
      if (token === this.boundary) return 0;
      byLists ??= scoringByLists(words, request);
      const word = this.wordOf[token];
      const isOther = texts[token] !== cascade.commonestSpelling(words[word]);
      const forLength = byLists.hasCounts
        ? 0
        : COST_OF_LETTER * (words[word].length - USUAL_LENGTH);
      const cost = byLists.costs[word] / byLists.costOfNat + forLength;
      return isOther ? cost + COST_OF_OTHER_SPELLING : cost;
    };
    const readAs = (text: string, token: number): string =>
      words[this.wordOf[token]]?.clause?.readAs ?? text;
    this.#scorer = model.scorerFor({
      words: this.#withClauses ? texts.map(readAs) : texts,
      letters: codePointCount(letters),
      listCost,
    });
    if (typeof this.#scorer?.cost !== 'function') {
      throw wrongType('the result of scorerFor', 'an object with the method cost', this.#scorer);
    }
    this.costs = new Float64Array(this.boundary).map(
      watch.counting((_, token) => checked(this.#scorer.cost(token))),
    );
    this.hasOrder = this.#scorer.costAfter !== undefined;
    this.#batch = new Float64Array(texts.length);
  }

  costAfter(token: number, previous: number, earlier?: number): number {
    return checked(this.#scorer.costAfter?.(token, previous, earlier));
  }

  /** Whether a token would be parted from the word before it in its clause. */
  breaksClause(token: number, previous: number): boolean {
    if (this.#withClauses === undefined || token === this.boundary) return false;
    const word = this.wordOf[token];
    return this.#withClauses[word].clause?.follows === true && this.wordOf[previous] !== word - 1;
  }

  costsAfter(tokens: Int32Array, previous: number, earlier: number): Float64Array {
    const costs = this.#batch;
    if (this.#scorer.costsAfter) this.#scorer.costsAfter(tokens, previous, earlier, costs);
    else for (const token of tokens) costs[token] = this.costAfter(token, previous, earlier);
    return costs;
  }
}

function checked(cost: number | undefined): number {
  if (typeof cost === 'number' && cost > -Infinity) return Math.min(cost, HIGHEST_COST);
  throw wrongType("each cost that a language's model gives", 'a number', cost);
}
