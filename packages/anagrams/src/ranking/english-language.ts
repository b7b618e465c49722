import type { EnglishModel } from '@x/wordlist-en/model';
import type { EnglishTriples } from '@x/wordlist-en/triples';
import type { Word } from '../lexicon/cascade.js';
import type { Slots } from '../puzzle/slots.js';
import { EnglishGrammar } from './english-grammar.js';
import { EnglishTokens } from './english-tokens.js';
import {
  FOR_LONG_LINES,
  FOR_SHORT_LINES,
  LETTERS_OF_SHORT_LINE,
  type Weights,
} from './english-weights.js';
import {
  type Arrangement,
  COST_OF_REPEAT,
  type Grammar,
  type Language,
  type Setting,
} from './language.js';
import { reorder } from './reorder.js';
import { cheapOrder } from './word-order.js';

/** Words that cost the model less than this, such as "the" and "you", often come twice. */
const FUNCTION_WORD_COST = 6;

/** The cheapest spellings that end in a token. */
interface Path {
  token: number;
  cost: number;
  before: Path | undefined;
}

/** Judges English by how likely its words are, alone and after those before them. */
export class EnglishLanguage implements Language {
  readonly wordOfToken: Int32Array;
  readonly costs: Float64Array;
  readonly costOfNat: number = 1;
  readonly #words: readonly Word[];
  readonly #tokens: EnglishTokens;
  readonly #weights: Weights;
  readonly #model: EnglishModel;
  readonly #loadTriples: () => EnglishTriples | undefined;
  #grammar: EnglishGrammar | undefined;

  constructor(
    words: readonly Word[],
    { letters, watch }: Setting,
    model: EnglishModel,
    loadTriples: () => EnglishTriples | undefined,
  ) {
    this.#words = words;
    this.#model = model;
    this.#loadTriples = loadTriples;
    this.#weights = letters.length > LETTERS_OF_SHORT_LINE ? FOR_LONG_LINES : FOR_SHORT_LINES;
    this.#tokens = new EnglishTokens(words, model, this.#weights, watch);
    this.wordOfToken = this.#tokens.wordOf;
    this.costs = this.#tokens.costs;
  }

  costOfRepeat(word: number, times: number): number {
    const isFunctionWord = this.#tokens.modelCosts[word] < FUNCTION_WORD_COST;
    return isFunctionWord ? Math.min(COST_OF_REPEAT, times - 1) : COST_OF_REPEAT;
  }

  grammar(): EnglishGrammar {
    this.#grammar ??= new EnglishGrammar(
      this.#tokens,
      this.#model,
      this.#weights.triples > 0 ? this.#loadTriples() : undefined,
      this.#weights,
    );
    return this.#grammar;
  }

  /** The order goes by pairs alone, which is far quicker to search. */
  arrange(words: readonly number[], slots: Slots | undefined): Arrangement {
    const choices = words.map((word) => this.#tokens.of(word));
    choices.push([this.#tokens.boundary]);
    const costs: number[] = [];
    for (let first = 0; first < choices.length; first++) {
      for (let second = 0; second < choices.length; second++) {
        costs.push(first === second ? 0 : this.#cheapestPair(choices[first], choices[second]));
      }
    }
    const places = slots && words.map((word) => slots.of(this.#words[word]));
    return this.read(cheapOrder(costs, words.length, places).map((at) => words[at]));
  }

  reorder(words: readonly number[]): readonly number[] {
    const grammar = this.grammar();
    const tokens = [...this.#spell(words).tokens, grammar.boundary];
    const order = reorder(words.length, (item, previous, earlier) =>
      grammar.cost(tokens[item], tokens[previous], tokens[earlier]),
    );
    return order.map((at) => words[at]);
  }

  read(words: readonly number[]): Arrangement {
    const { tokens, cost } = this.#spell(words);
    return { words: tokens.map((token) => this.#tokens.texts[token]), cost };
  }

  /** Chooses among the spellings of words in order, such as "were" and "we're", by their neighbours. */
  #spell(words: readonly number[]): { tokens: number[]; cost: number } {
    const { boundary } = this.#tokens;
    const grammar = this.grammar();
    let paths: Path[] = [{ token: boundary, cost: 0, before: undefined }];
    for (let at = 0; at < words.length; at++) {
      const shorter = paths;
      paths = this.#tokens.of(words[at]).map((token) => extend(shorter, token, grammar));
    }
    const { cost, before } = extend(paths, boundary, grammar);
    const tokens: number[] = [];
    for (let path = before; path?.before; path = path.before) tokens.push(path.token);
    return { tokens: tokens.reverse(), cost };
  }

  #cheapestPair(firsts: readonly number[], seconds: readonly number[]): number {
    const grammar = this.grammar();
    let cheapest = Infinity;
    for (let first = 0; first < firsts.length; first++) {
      for (let second = 0; second < seconds.length; second++) {
        cheapest = Math.min(cheapest, grammar.pairCost(seconds[second], firsts[first]));
      }
    }
    return cheapest;
  }
}

function extend(paths: readonly Path[], token: number, grammar: Grammar): Path {
  const best: Path = { token, cost: Infinity, before: undefined };
  for (let at = 0; at < paths.length; at++) {
    const path = paths[at];
    const cost = path.cost + grammar.cost(token, path.token, (path.before ?? path).token);
    if (cost >= best.cost) continue;
    best.cost = cost;
    best.before = path;
  }
  return best;
}
