import type { EnglishModel } from '@x/wordlist-en/model';
import type { Word } from '../lexicon/cascade.js';
import { FRAGMENTS, UNSAVOURY, UNSAVOURY_STARTS } from './english-words.js';
import type { Arrangement, Language } from './language.js';
import { cheapOrder } from './word-order.js';

/** An anagram uses rarer words than speech does, so a word's own cost counts a little less. */
const WORD_WEIGHT = 0.85;
const COST_OF_WORD = 1;
/** It need not be a whole sentence either, so how it starts and ends counts less than its pairs. */
const START_WEIGHT = 0.5;
const END_WEIGHT = 0.7;
/** What each SCOWL level adds, and divided by the square of the length, what it adds to short words. */
const COST_PER_LEVEL = 0.02;
const COST_PER_LEVEL_IF_SHORT = 0.32;
const COST_OF_FRAGMENT = 8;
const COST_IF_UNSAVOURY = 20;
const COST_OF_WRONG_ARTICLE = 5;

/** One way to spell a word. */
interface Token {
  text: string;
  id: number;
  /** What it costs on its own: to us, and to the model. */
  cost: number;
  modelCost: number;
  /** The article that cannot come before it. */
  wrongArticle: 'a' | 'an' | undefined;
  /** What it has been found to cost after other tokens. */
  after: Map<Token, number>;
}

/** Judges English by how likely its words are, alone and in pairs. */
export class EnglishLanguage implements Language {
  readonly #model: EnglishModel;
  readonly #boundary: Token;
  readonly #tokens = new Map<Word, readonly Token[]>();

  constructor(model: EnglishModel) {
    const id = model.boundary;
    this.#model = model;
    this.#boundary = {
      text: '',
      id,
      cost: 0,
      modelCost: model.cost(id),
      wrongArticle: undefined,
      after: new Map(),
    };
  }

  wordCost(word: Word): number {
    return this.#tokensOf(word)[0].cost;
  }

  arrange(words: readonly Word[]): Arrangement {
    const choices = words.map((word) => this.#tokensOf(word));
    choices.push([this.#boundary]);
    const costs: number[] = [];
    for (let first = 0; first < choices.length; first++) {
      for (let second = 0; second < choices.length; second++) {
        costs.push(first === second ? 0 : this.#cheapestLink(choices[first], choices[second]));
      }
    }
    return this.#spell(cheapOrder(costs, words.length).map((word) => choices[word]));
  }

  /** Chooses among the spellings of words in order, such as "were" and "we're", by their neighbours. */
  #spell(choices: readonly (readonly Token[])[]): Arrangement {
    let paths: Path[] = [{ token: this.#boundary, cost: 0, before: undefined }];
    for (let at = 0; at < choices.length; at++) {
      const earlier = paths;
      paths = choices[at].map((token) => this.#extend(earlier, token));
    }
    const { cost, before } = this.#extend(paths, this.#boundary);
    const words: string[] = [];
    for (let path = before; path?.before; path = path.before) words.push(path.token.text);
    return { words: words.reverse(), cost };
  }

  #extend(paths: readonly Path[], token: Token): Path {
    const best: Path = { token, cost: Infinity, before: undefined };
    for (let at = 0; at < paths.length; at++) {
      const cost = paths[at].cost + this.#link(paths[at].token, token);
      if (cost >= best.cost) continue;
      best.cost = cost;
      best.before = paths[at];
    }
    return best;
  }

  #cheapestLink(firsts: readonly Token[], seconds: readonly Token[]): number {
    let cheapest = Infinity;
    for (let first = 0; first < firsts.length; first++) {
      for (let second = 0; second < seconds.length; second++) {
        cheapest = Math.min(cheapest, this.#link(firsts[first], seconds[second]));
      }
    }
    return cheapest;
  }

  /** What a token costs after another. */
  #link(first: Token, second: Token): number {
    let cost = second.after.get(first);
    if (cost === undefined) {
      const weight =
        first === this.#boundary ? START_WEIGHT : second === this.#boundary ? END_WEIGHT : 1;
      cost = second.cost + weight * (this.#model.cost(second.id, first.id) - second.modelCost);
      if (first.text === second.wrongArticle) cost += COST_OF_WRONG_ARTICLE;
      if (UNSAVOURY_STARTS.has(first.text) && UNSAVOURY.has(`${first.text} ${second.text}`))
        cost += COST_IF_UNSAVOURY;
      second.after.set(first, cost);
    }
    return cost;
  }

  /** A word's spellings, cheapest first. */
  #tokensOf(word: Word): readonly Token[] {
    let tokens = this.#tokens.get(word);
    if (tokens === undefined) {
      tokens = word.spellings
        .map((text) => this.#token(text, word.length))
        .sort((a, b) => a.cost - b.cost);
      this.#tokens.set(word, tokens);
    }
    return tokens;
  }

  #token(text: string, length: number): Token {
    const id = this.#model.id(text);
    const modelCost = this.#model.cost(id);
    const rarity =
      (this.#model.level(id) - 10) * (COST_PER_LEVEL + COST_PER_LEVEL_IF_SHORT / length ** 2);
    const cost =
      COST_OF_WORD +
      WORD_WEIGHT * modelCost +
      rarity +
      (FRAGMENTS.has(text) ? COST_OF_FRAGMENT : 0) +
      (UNSAVOURY.has(text) ? COST_IF_UNSAVOURY : 0);
    return { text, id, cost, modelCost, wrongArticle: wrongArticleFor(text), after: new Map() };
  }
}

/** The cheapest spellings that end in a token. */
interface Path {
  token: Token;
  cost: number;
  before: Path | undefined;
}

/** Only where the first letters settle it: "an hour", "a unit" and "a one" show that some do not. */
function wrongArticleFor(text: string): 'a' | 'an' | undefined {
  if (/^(h|u|eu|ew|onc|one)/i.test(text)) return undefined;
  return /^[aeio]/i.test(text) ? 'a' : 'an';
}
