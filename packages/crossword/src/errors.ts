type Fault =
  | { code: 'tooManyLetters'; letters: number; most: number }
  | { code: 'missingEnumeration'; letters: number }
  | { code: 'wrongEnumeration'; enumeration: string }
  | { code: 'wrongLengths'; letters: number; wanted: number }
  | { code: 'wrongPattern'; lengths: number[]; patternLengths: number[] };

/** A clue or a pattern cannot be solved as it stands. Later versions may add more codes. */
export type ClueError = RangeError & Fault;

export function clueError(message: string, fault: Fault): ClueError {
  return Object.assign(new RangeError(message), fault);
}

const MOST_LETTERS = 1000;

export function checkSize(name: 'clue' | 'pattern', letters: number): void {
  if (letters <= MOST_LETTERS) return;
  const message = `the ${name} has ${letters} letters, and the most allowed is ${MOST_LETTERS}`;
  throw clueError(message, { code: 'tooManyLetters', letters, most: MOST_LETTERS });
}
