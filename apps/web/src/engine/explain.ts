import { type Remedy, SearchLimitError } from '@x/anagrams';

/** The other remedies are options that the page does not offer. */
const ADVICE: Partial<Record<Remedy, string>> = {
  narrow: 'Keep a word or two, or ask for fewer or longer words.',
  include: 'Keep a word or two, or loosen the filters.',
};

/** An error of the engine, with its advice in the page's terms. */
export function explain(error: unknown): unknown {
  if (!(error instanceof SearchLimitError)) return error;
  const problem =
    error.limit === 'timeout' ? 'took too long' : 'needs more memory than a page can use';
  const advice = error.remedies.flatMap((remedy) => ADVICE[remedy] ?? []);
  return new Error([`${error.task} ${problem}.`, ...advice].join(' '));
}
