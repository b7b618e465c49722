import type { Fit, Squares } from './squares.js';

/** Something that could go in the squares. */
export interface Candidate {
  text: string;
  letters: string;
  fit: Fit;
  /** All the entries that have its letters. */
  spellings: readonly string[];
  /** If it is a guess, which the engine made of several entries: how unlikely it finds them. */
  costOfWords?: number;
}

/** Those of some entries with the same letters whose words fit. */
export function fitting(
  letters: string,
  entries: readonly string[],
  squares: Squares,
): Candidate[] {
  return entries.flatMap((text) => {
    const fit = squares.fitOf(text, entries);
    return fit ? { text, letters, fit, spellings: entries } : [];
  });
}
