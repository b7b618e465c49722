import type { Word } from '../../lexicon/cascade.js';
import type { Request } from '../../query/request.js';
import { exactOrder, MOST_FOR_EXACT, type Places } from '../order/exact.js';
import { improvedOrder } from '../order/local-search.js';
import { scoringByLists } from './by-lists.js';
import { type Arrangement, type Scoring, scoringOfWords } from './scoring.js';
import { Tokens } from './tokens.js';

/** Longer written lines are left as they are, since their table of triples would be large. */
const MOST_TO_REORDER = 12;

/** The scoring of a search's words: by the language's model if there is one, and else by the lists. */
export function scoringFor(words: readonly Word[], request: Request): Scoring {
  const { model } = request.settings;
  if (model === undefined) return scoringByLists(words, request);
  const tokens = new Tokens(words, model, request);
  const cheapest = tokens.firstOf.slice();
  const costs = new Float64Array(words.length).fill(Infinity);
  tokens.costs.forEach((cost, token) => {
    const word = tokens.wordOf[token];
    if (cost >= costs[word]) return;
    costs[word] = cost;
    cheapest[word] = token;
  });
  if (!tokens.hasOrder) return scoringOfWords(words, costs, (word) => tokens.texts[cheapest[word]]);

  const written = (line: readonly number[]): Arrangement => {
    const { spelled, cost } = spell(line, tokens);
    return { words: spelled.map((token) => tokens.texts[token]), cost };
  };
  return {
    costs,
    costOfNat: 1,
    grammar: tokens,
    arrange(anagram, slots) {
      const places = slots?.choicesFor(anagram.map((word) => words[word]));
      return written(orderByPairs(anagram, tokens, places).map((at) => anagram[at]));
    },
    read(line, mayReorder) {
      if (!mayReorder || line.length > MOST_TO_REORDER) return written(line);
      return written(orderByTriples(spell(line, tokens).spelled, tokens).map((at) => line[at]));
    },
  };
}

/** Pairs are far quicker to search than triples, so they order the words that have no order yet. */
function orderByPairs(anagram: readonly number[], tokens: Tokens, places?: Places): number[] {
  const count = anagram.length;
  const costs = pairCosts(anagram, tokens);
  if (count <= MOST_FOR_EXACT) return exactOrder(count, costs, places);
  return improvedOrder(count, (item, previous) => costs[previous * (count + 1) + item], places);
}

function orderByTriples(spelled: readonly number[], tokens: Tokens): number[] {
  const line = [...spelled, tokens.boundary];
  const known: number[] = new Array(line.length * line.length * line.length);
  return improvedOrder(spelled.length, (item, previous, earlier) => {
    const cell = (earlier * line.length + previous) * line.length + item;
    known[cell] ??= tokens.breaksClause(line[item], line[previous])
      ? Infinity
      : tokens.costAfter(line[item], line[previous], line[earlier]);
    return known[cell];
  });
}

/** What each word costs after each other, in their cheapest spellings. The boundary comes last. */
function pairCosts(anagram: readonly number[], tokens: Tokens): number[] {
  const { firstOf, boundary } = tokens;
  const ranges = anagram.map((word) => [firstOf[word], firstOf[word + 1]]);
  ranges.push([boundary, boundary + 1]);
  const costs: number[] = [];
  for (const before of ranges) {
    for (const after of ranges) {
      let cheapest = Infinity;
      const mayFollow = before !== after && !tokens.breaksClause(after[0], before[0]);
      for (let previous = before[0]; previous < before[1] && mayFollow; previous++) {
        for (let token = after[0]; token < after[1]; token++) {
          cheapest = Math.min(cheapest, tokens.costAfter(token, previous));
        }
      }
      costs.push(before === after ? 0 : cheapest);
    }
  }
  return costs;
}

/** The cheapest spellings of some words that end in a token. */
interface Path {
  token: number;
  cost: number;
  before: Path | undefined;
}

/** Chooses among the spellings of words in order by their neighbours, as Viterbi's algorithm does. */
function spell(line: readonly number[], tokens: Tokens): { spelled: number[]; cost: number } {
  const { firstOf, boundary } = tokens;
  let paths: Path[] = [{ token: boundary, cost: 0, before: undefined }];
  for (const word of line) {
    const longer: Path[] = [];
    for (let token = firstOf[word]; token < firstOf[word + 1]; token++) {
      longer.push(cheapestPathTo(token, paths, tokens));
    }
    paths = longer;
  }
  const { cost, before } = cheapestPathTo(boundary, paths, tokens);
  const spelled: number[] = [];
  for (let path = before; path?.before; path = path.before) spelled.push(path.token);
  return { spelled: spelled.reverse(), cost };
}

function cheapestPathTo(token: number, paths: readonly Path[], tokens: Tokens): Path {
  const best: Path = { token, cost: Infinity, before: undefined };
  for (const path of paths) {
    const cost = path.cost + tokens.costAfter(token, path.token, (path.before ?? path).token);
    if (cost >= best.cost) continue;
    best.cost = cost;
    best.before = path;
  }
  return best;
}
