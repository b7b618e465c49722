/** SCOWL's sizes, from the commonest words to the rarest that ship. */
export const LEVELS: readonly number[] = [10, 20, 35, 40, 50, 55, 60, 70];

/** What decides which lists have a word. */
export interface Traits {
  /** The word's level in American spelling, or Infinity if it is not American. */
  american: number;
  /** The same for British spelling. */
  british: number;
  name: boolean;
  offensive: boolean;
}

// A tag is one character that holds a word's traits.
const STEPS = [...LEVELS, Infinity];
const FIRST = 35;

export function encodeTag({ american, british, name, offensive }: Traits): string {
  const kind = Number(name) + 2 * Number(offensive);
  return String.fromCharCode(
    FIRST + (kind * 9 + STEPS.indexOf(american)) * 9 + STEPS.indexOf(british),
  );
}

export function decodeTag(tag: string): Traits {
  const code = tag.charCodeAt(0) - FIRST;
  const kind = Math.floor(code / 81);
  return {
    american: STEPS[Math.floor(code / 9) % 9],
    british: STEPS[code % 9],
    name: kind % 2 === 1,
    offensive: kind >= 2,
  };
}
