import type { Remedy, SearchLimitError } from '@x/anagrams';
import { asSentence } from '../wording.js';

/** The other remedies are options that the page does not offer. */
const ADVICE: Partial<Record<Remedy, string>> = {
  narrow: 'Keep a word or two, or ask for fewer or longer words.',
  include: 'Keep a word or two, or loosen the filters.',
};

/** A refusal of the engine, with its advice in the page's terms. */
export function explain({ task, limit, remedies }: SearchLimitError): string {
  const problem = limit === 'timeout' ? 'took too long' : 'needs more memory than a page can use';
  const advice = remedies.flatMap((remedy) => ADVICE[remedy] ?? []);
  return [asSentence(`${task} ${problem}`), ...advice].join(' ');
}
