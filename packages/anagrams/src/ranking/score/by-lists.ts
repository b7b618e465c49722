import type { Word } from '../../lexicon/cascade.js';
import type { Slots } from '../../puzzle/slots.js';
import type { Request } from '../../query/request.js';
import { oddity } from '../../text/oddity.js';
import { FunctionWords } from './function-words.js';
import { type Arrangement, orderWithoutGrammar, type Scoring, scoringOfWords } from './scoring.js';

/** Without counts, these are far enough apart that each decides before the next is looked at. */
const COST_OF_LATER_LIST = 10_000;
const COST_OF_WORD = 100;
/** With counts, they only break ties. */
const TIE_BREAK = 1e-7;

export type ListScoring = Scoring & { hasCounts: boolean };

/**
 * What the lists themselves say: their counts if any, then cascade position, then how plain and how
 * long a word is.
 */
export function scoringByLists(words: readonly Word[], request: Request): ListScoring {
  const { cascade, watch } = request;
  const { capitalNouns, elisions } = request.settings;
  const oddities = words.map(watch.counting((word) => oddity(word.spellings[0], capitalNouns)));
  const plainCosts = Float64Array.from(
    words,
    ({ list, length }, word) =>
      list * COST_OF_LATER_LIST + COST_OF_WORD * (1 + oddities[word]) + 1 / length,
  );
  const counts = words.map(
    watch.counting((word) => (word.length > 0 && cascade.frequency(word)) || 0),
  );
  const known = Float64Array.from(counts.filter((count) => count > 0)).sort();
  if (known.length === 0) {
    // Every word is then as likely as any other.
    const costOfNat = COST_OF_WORD / Math.log(words.length + 2);
    const scoring = scoringOfWords(words, plainCosts, (word) => words[word].spellings[0]);
    return { ...scoring, costOfNat, hasCounts: false };
  }

  const total = counts.reduce((sum, count) => sum + count);
  const median = known[known.length >> 1];
  const spellings: string[] = [];
  const spell = (word: number): string => {
    spellings[word] ??= cascade.commonestSpelling(words[word]);
    return spellings[word];
  };
  const functionWords = new FunctionWords({ words, counts, total, median, spell }, elisions);
  const costOfUncounted = Math.log(total / (known[0] / 2));
  const costs = plainCosts.map((plain, word) => {
    const count = counts[word];
    const cost = count > 0 ? Math.log(total / count) : costOfUncounted * (1 + oddities[word]);
    return cost + plain * TIE_BREAK + functionWords.surcharge(word);
  });
  const arrange = (anagram: readonly number[], slots: Slots | undefined): Arrangement => {
    const order = slots
      ? anagram
      : orderWithoutGrammar(anagram, words, (rest) => functionWords.interleave(rest));
    return {
      words: order.map(spell),
      cost: order.reduce((sum, word) => sum + costs[word], functionWords.costOfMisplaced(order)),
    };
  };
  return { costs, costOfNat: 1, arrange, hasCounts: true };
}
