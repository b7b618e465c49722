import type { Fit, Squares } from './squares.js';

/** Something that could go in the squares. */
export interface Candidate {
  text: string;
  letters: string;
  fit: Fit;
  /** All the entries that have its letters. */
  spellings: readonly string[];
  /** If the engine made it of several entries: how unlikely it finds them. */
  costOfWords?: number;
}

/** Those of some entries with the same letters whose words fit. */
export function fitting(
  letters: string,
  entries: readonly string[],
  squares: Squares,
): Candidate[] {
  return entries.flatMap((text) => {
    const fit = squares.fitOf(text);
    return fit ? { text, letters, fit, spellings: entries } : [];
  });
}

export function isGuess({ fit, costOfWords }: Candidate): boolean {
  return fit === 'unspaced' || costOfWords !== undefined;
}

/** The entries that fit the lengths, or if none does, the guesses. */
export function entriesOrGuesses<Found extends Candidate>(
  found: readonly Found[],
  squares: Squares,
  moreGuesses: () => Found[] = () => [],
): Found[] {
  const entries = found.filter((candidate) => !isGuess(candidate));
  if (entries.length > 0) return entries;
  return [...found.filter(({ text }) => squares.mayBeUnspaced(text)), ...moreGuesses()];
}
