// Answers a search box with one structure, in a process of its own.

import { FrozenTrieMap, foldCaseAndAccents, TrieMap } from '@x/trie';
import MiniSearch from 'minisearch';
import { timeQueries } from '../trie/timing.js';
import { keystrokes, scoredWords, shortestQueries } from './inputs.js';

/** In nanoseconds. The first four are means. */
export type Completing = Record<'all' | 'short' | 'middle' | 'long' | 'slowest' | 'first', number>;

type Complete = (typed: string) => unknown[];

const WANTED = 10;
const entries = scoredWords();
const isFolded = process.argv[3] === 'fold';

function byTrie(map: TrieMap<number> | FrozenTrieMap<number>): Complete {
  const options = { limit: WANTED, typos: 1, fold: isFolded ? foldCaseAndAccents : undefined };
  return (typed) => map.complete(typed, options);
}

const completers: Record<string, () => Complete> = {
  Trie: () => byTrie(new TrieMap(entries)),
  FrozenTrie: () => byTrie(FrozenTrieMap.from(entries)),
  peer() {
    const index = new MiniSearch({
      fields: ['word'],
      tokenize: (text) => [text],
      processTerm: (term) => (isFolded ? foldCaseAndAccents(term) : term),
    });
    index.addAll(entries.map(([word], id) => ({ id, word })));
    const options = { prefix: true, fuzzy: 1, boostDocument: (id: number) => entries[id][1] };
    return (typed) => index.search(typed, options).slice(0, WANTED);
  },
};

const complete = completers[process.argv[2]]();
const queries = keystrokes(entries.map(([word]) => word));

/** A single call, so that whatever pauses it counts. */
function once(typed: string): number {
  const start = process.hrtime.bigint();
  complete(typed);
  return Number(process.hrtime.bigint() - start);
}

function timeLengths(least: number, most: number): { mean: number; share: number } {
  const some = queries.filter(({ length }) => length >= least && length <= most);
  const mean = timeQueries(some, (typed) => complete(typed).length).nanoseconds;
  return { mean, share: some.length / queries.length };
}

globalThis.gc?.();
const first = once(queries[0]);
const slowest = Math.max(...[...shortestQueries(), ...queries].map(once));
const groups = [timeLengths(1, 3), timeLengths(4, 6), timeLengths(7, Infinity)];
const [short, middle, long] = groups.map(({ mean }) => mean);
const all = groups.reduce((sum, { mean, share }) => sum + mean * share, 0);
const result: Completing = { all, short, middle, long, slowest, first };
console.log(JSON.stringify(result));
