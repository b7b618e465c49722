import { compareWords } from '../../text/letters.js';
import type { Candidate } from './judge.js';
import type { Arrangement } from './scoring.js';
import { COST_OF_MONOTONY } from './weights.js';

/** A ranking that grows in rounds. A place that one round has settled is never taken by a later. */
export class VariedRanking {
  /** Best first, with costs that never fall. */
  readonly settled: Arrangement[] = [];
  #waiting: Candidate[] = [];
  /** How many settled anagrams have each word. Included words, which all have, come after these. */
  readonly #timesSettled: Int32Array;

  constructor(choices: number) {
    this.#timesSettled = new Int32Array(choices);
  }

  /** Adds some candidates to those that wait, and gives the next places to the best of them all. */
  settle(newcomers: Candidate[], places: number): void {
    const timesSeen = this.#timesSettled.slice();
    const charged = this.#waiting
      .concat(newcomers)
      .sort(byCost)
      .map((candidate) => {
        const cost = candidate.cost + chargeForMonotony(candidate, timesSeen);
        return { words: candidate.words, cost, candidate };
      })
      .sort(byCost);
    this.#waiting = charged.splice(places).map(({ candidate }) => candidate);
    const floor = this.settled.at(-1)?.cost ?? -Infinity;
    for (const { words, cost, candidate } of charged) {
      chargeForMonotony(candidate, this.#timesSettled);
      this.settled.push({ words, cost: Math.max(cost, floor) });
    }
  }
}

function byCost(a: Arrangement, b: Arrangement): number {
  return a.cost - b.cost || compareWords(a.words, b.words);
}

/** What an anagram pays for the words that it shares with those seen, which it then joins. */
function chargeForMonotony({ numbers }: Candidate, timesSeen: Int32Array): number {
  let charge = 0;
  for (const word of numbers) {
    if (word < timesSeen.length) charge += COST_OF_MONOTONY * Math.log1p(timesSeen[word]++);
  }
  return charge;
}
