import { describe } from '@x/collections';
import type { Folding } from './folding.js';
import { type Guide, Next } from './guide.js';

/** The tokens that are not code points. */
const enum Token {
  AnyCharacter = -1,
  AnyRun = -2,
  End = -3,
}

/** Only the plain characters are folded, so a fold can neither drop a wildcard nor make one. */
function tokenize(pattern: string, folding: Folding): number[] {
  const tokens: number[] = [];
  let escaped = false;
  for (const character of pattern) {
    if (escaped || !'\\?*'.includes(character)) {
      for (const codePoint of folding.codePointsOf(character)) tokens.push(codePoint);
    } else if (character === '?') tokens.push(Token.AnyCharacter);
    else if (character === '*' && tokens.at(-1) !== Token.AnyRun) tokens.push(Token.AnyRun);
    escaped = !escaped && character === '\\';
  }
  if (escaped) {
    throw new RangeError(
      `pattern ${describe(pattern)} ends in a lone backslash: write two to match one`,
    );
  }
  tokens.push(Token.End);
  return tokens;
}

/**
 * Accepts the keys that match a wildcard pattern.
 *
 * A state is every position in the pattern that the key so far can have reached, so nothing is
 * tried twice. A `*` can absorb whatever an earlier position could, so only the last one reached
 * is kept, and then the positions after it.
 */
export class PatternGuide implements Guide {
  readonly #tokens: number[];
  /** By level, the position of the last `*` reached, or -1. */
  readonly #stars: number[] = [];
  /** By level, the other positions, highest first, and how many of them there are. */
  readonly #positions: number[][] = [];
  readonly #counts: number[] = [];

  constructor(pattern: string, folding: Folding) {
    this.#tokens = tokenize(pattern, folding);
    const startsWithRun = this.#tokens[0] === Token.AnyRun;
    this.#stars[0] = startsWithRun ? 0 : -1;
    this.#positions[0] = [startsWithRun ? 1 : 0];
    this.#counts[0] = 1;
  }

  advance(from: number, to: number, codePoint: number): boolean {
    if (to === this.#positions.length) this.#positions.push([]);
    const tokens = this.#tokens;
    const before = this.#positions[from];
    const after = this.#positions[to];
    const countBefore = this.#counts[from];
    let star = this.#stars[from];
    let count = 0;
    for (let index = 0; index < countBefore; index++) {
      const position = before[index];
      if (tokens[position] !== codePoint && tokens[position] !== Token.AnyCharacter) continue;
      if (tokens[position + 1] === Token.AnyRun) {
        star = position + 1;
        break;
      }
      after[count++] = position + 1;
    }
    if (star >= 0) after[count++] = star + 1;
    this.#stars[to] = star;
    this.#counts[to] = count;
    return count > 0;
  }

  accepts(level: number): boolean {
    return this.#tokens[this.#positions[level][0]] === Token.End;
  }

  only(level: number): number {
    const token = this.#tokens[this.#positions[level][0]];
    return this.#stars[level] < 0 && token >= 0 ? token : Next.Any;
  }
}
