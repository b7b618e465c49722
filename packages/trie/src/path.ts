import { isHighSurrogate, isLowSurrogate, joinSurrogates } from './unicode.js';

/**
 * One way down from the root. It keeps a place for each UTF-16 unit that it has read, so backing up
 * costs nothing: the place at depth 0 is the root. A subclass says what a place is in its structure.
 *
 * It is good until the source's version changes.
 */
export abstract class Path {
  /** By depth, the unit that led there. */
  readonly #units: number[] = [0];

  /**
   * Goes down from a depth along the text from `start`, as far as any key does, and gives the depth
   * reached. The first half of a pair always passes, since only the second can tell.
   */
  follow(from: number, text: string, start: number): number {
    const units = this.#units;
    let depth = from;
    for (let position = start; position < text.length; position++, depth++) {
      const unit = text.charCodeAt(position);
      const isPair = isLowSurrogate(unit) && isHighSurrogate(units[depth]);
      const codePoint = isPair ? joinSurrogates(units[depth], unit) : unit;
      const isFound = this.step(isPair ? depth - 1 : depth, depth + 1, codePoint);
      if (!isFound && !isHighSurrogate(unit)) break;
      units[depth + 1] = unit;
    }
    return depth;
  }

  /** The text that leads to a depth. */
  spell(depth: number): string {
    let text = '';
    for (let at = 1; at <= depth; at++) text += String.fromCharCode(this.#units[at]);
    return text;
  }

  /** Whether that text ends in the first half of a pair. Its place may then be nowhere. */
  endsInHalfPair(depth: number): boolean {
    return isHighSurrogate(this.#units[depth]);
  }

  /** The slot of the key that ends at a depth, or -1. */
  abstract slotAt(depth: number): number;

  /** The characters that can come after a place that is somewhere, in order. */
  abstract charactersAfter(depth: number): string[];

  /**
   * Reads a code point from the place at depth `from`, and puts the new place at depth `to`. False if
   * no key goes on that way: that place is then nowhere, and so is every step from it.
   */
  protected abstract step(from: number, to: number, codePoint: number): boolean;
}
