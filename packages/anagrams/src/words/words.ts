import type { Request } from '../query/request.js';
import { scoringFor } from '../ranking/score/by-model.js';
import { compareText } from '../text/letters.js';
import { usableWords } from './usable-words.js';

/** The page of single words that a request asks for. */
export function wordsFor(request: Request): string[] {
  const { strict, among, sorted, commonestFirst, offset, maxResults = Infinity } = request.settings;
  const { watch } = request;
  const list = request.widestList();
  const search = strict ? request.search(list) : undefined;
  const puzzle = search?.builder.puzzle;
  const firstWord = puzzle?.fillers ?? 0;
  const words = puzzle?.words.slice(firstWord, puzzle.choices) ?? request.fittingWords(list);
  const costs = commonestFirst ? scoringFor(words, request).costs : undefined;
  const places = among && placesByLetters(among, request);
  const ordered = words
    .map(
      watch.counting((word, at) => ({
        number: firstWord + at,
        text: word.spellings[0],
        isWanted: places?.has(word.letters) ?? true,
        cost: costs?.[at] ?? (sorted ? 0 : (places?.get(word.letters) ?? 0)),
      })),
    )
    .filter(({ isWanted }) => isWanted)
    .sort(watch.counting((a, b) => a.cost - b.cost || compareText(a.text, b.text)));

  // For a long phrase each word is a search of its own, so none past the page is tried.
  const isUsable = search && usableWords(search);
  const end = Number(offset) + Number(maxResults);
  const kept: string[] = [];
  for (const { number, text } of ordered) {
    if (kept.length >= end) break;
    if (isUsable?.(number) ?? true) kept.push(text);
  }
  return kept.slice(Number(offset));
}

/** Where each word first comes. */
function placesByLetters(words: readonly string[], { clean, watch }: Request): Map<string, number> {
  const places = words.map(watch.counting((word, place) => [clean(word), place] as const));
  return new Map(places.reverse());
}
