import type { Word } from './lexicon/cascade.js';
import type { LanguageOf } from './ranking/language.js';
import type { Request } from './request.js';
import { usableWords } from './search/usable-words.js';
import { compareText } from './text/letters.js';

/** The page of single words that a request asks for. */
export function wordsFor(request: Request, languageOf: LanguageOf): string[] {
  const { strict, commonestFirst, offset, maxResults = Infinity } = request.settings;
  const words = strict ? wordsInAnagrams(request) : request.fittingWords(request.widestList());
  const language = commonestFirst ? languageOf(words, request.cascade) : undefined;
  return words
    .map((word) => ({ text: word.spellings[0], cost: language?.wordCost(word) ?? 0 }))
    .sort((a, b) => a.cost - b.cost || compareText(a.text, b.text))
    .slice(Number(offset), Number(offset) + Number(maxResults))
    .map(({ text }) => text);
}

function wordsInAnagrams(request: Request): Word[] {
  const search = request.search(request.widestList());
  return Array.from(usableWords(search), (number) => search.solver.puzzle.words[number]);
}
