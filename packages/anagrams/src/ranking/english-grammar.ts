import type { EnglishModel } from '@x/wordlist-en/model';
import type { EnglishTriples } from '@x/wordlist-en/triples';
import { EnglishFaults } from './english-faults.js';
import type { EnglishTokens } from './english-tokens.js';
import type { Weights } from './english-weights.js';
import type { CostsAfter, Grammar } from './language.js';

/** What English tokens cost after others: after two if it has the triples, and else after one. */
export class EnglishGrammar implements Grammar {
  readonly boundary: number;
  readonly #tokens: EnglishTokens;
  readonly #model: EnglishModel;
  readonly #triples: EnglishTriples | undefined;
  readonly #faults: EnglishFaults;
  /** The costs of the pairs that have been asked for, by first token and then by second. */
  readonly #pairCosts: Map<number, number>[] = [];
  readonly #weights: Weights;

  constructor(
    tokens: EnglishTokens,
    model: EnglishModel,
    triples: EnglishTriples | undefined,
    weights: Weights,
  ) {
    this.boundary = tokens.boundary;
    this.#tokens = tokens;
    this.#model = model;
    this.#triples = triples;
    this.#weights = weights;
    this.#faults = new EnglishFaults(tokens, model);
  }

  /** What a token costs after another, whatever came before that. */
  pairCost(token: number, previous: number): number {
    this.#pairCosts[previous] ??= new Map();
    let cost = this.#pairCosts[previous].get(token);
    if (cost === undefined) {
      const { ids } = this.#tokens;
      const modelCost = this.#model.cost(ids[token], ids[previous]);
      cost = this.#weighed(token, previous, modelCost) + this.#faults.ofPair(token, previous);
      this.#pairCosts[previous].set(token, cost);
    }
    return cost;
  }

  cost(token: number, previous: number, earlier: number): number {
    if (this.#triples === undefined) {
      return this.pairCost(token, previous) + this.#faults.ofTriple(token, previous, earlier);
    }
    const { ids } = this.#tokens;
    const afterOne = this.#model.cost(ids[token], ids[previous]);
    const afterTwo = this.#triples.cost(ids[token], ids[previous], ids[earlier], afterOne);
    const cost =
      this.#weighed(token, previous, afterOne) + this.#weights.triples * (afterTwo - afterOne);
    return cost + this.faults(token, previous, earlier);
  }

  costsFor(tokens: Int32Array): CostsAfter {
    const { ids, costs: ownCosts, modelCosts } = this.#tokens;
    const tripleWeight = this.#weights.triples;
    const vocabulary = tokens.map((token) => ids[token]);
    const writePairCosts = this.#model.pairCostsFor(vocabulary);
    const followersOf = this.#triples?.followersFor(vocabulary);
    const costs = new Float64Array(tokens.length);
    const surplus = costs.map((_, place) => ownCosts[tokens[place]] - modelCosts[tokens[place]]);
    return (previous, earlier, places) => {
      writePairCosts(ids[previous], places, costs);
      if (previous === this.boundary) {
        for (const place of places)
          costs[place] = this.#weighed(tokens[place], previous, costs[place]);
        return costs;
      }
      const followers = followersOf?.(ids[previous], ids[earlier]);
      const backoff = tripleWeight * (followers?.backoff ?? 0);
      // The next loop adds the backoff to every word, so those that are listed give it up here.
      for (let at = 0; followers && at < followers.places.length; at++) {
        const place = followers.places[at];
        costs[place] += tripleWeight * (followers.costs[at] - costs[place]) - backoff;
      }
      for (let at = 0; at < places.length; at++) costs[places[at]] += surplus[places[at]] + backoff;
      return costs;
    };
  }

  faults(token: number, previous: number, earlier: number): number {
    return this.#faults.ofPair(token, previous) + this.#faults.ofTriple(token, previous, earlier);
  }

  /** Our cost for a token, from the model's cost for it in this place. */
  #weighed(token: number, previous: number, modelCost: number): number {
    const { boundary, costs, modelCosts } = this.#tokens;
    const { start, end } = this.#weights;
    const weight = previous === boundary ? start : token === boundary ? end : 1;
    return costs[token] + weight * (modelCost - modelCosts[token]);
  }
}
