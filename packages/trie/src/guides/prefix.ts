import { codePointAt, firstUnit, isHighSurrogate, secondUnit, unitCount } from '../unicode.js';
import { type Guide, Next } from './guide.js';

/** Accepts the keys for which `key.startsWith(prefix)`. */
export class PrefixGuide implements Guide {
  readonly #prefix: string;
  /** By level, how many units have been read. */
  readonly #positions: number[] = [0];

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  advance(from: number, to: number, codePoint: number): boolean {
    const position = this.#positions[from];
    this.#positions[to] = position + unitCount(codePoint);
    if (!this.#allows(position, firstUnit(codePoint))) return false;
    return unitCount(codePoint) === 1 || this.#allows(position + 1, secondUnit(codePoint));
  }

  accepts(level: number): boolean {
    return this.#positions[level] >= this.#prefix.length;
  }

  acceptsAll(): boolean {
    return true;
  }

  only(level: number): number {
    const position = this.#positions[level];
    if (position >= this.#prefix.length || this.#endsInHalfPair(position)) return Next.Any;
    return codePointAt(this.#prefix, position);
  }

  #allows(position: number, unit: number): boolean {
    return position >= this.#prefix.length || this.#prefix.charCodeAt(position) === unit;
  }

  #endsInHalfPair(position: number): boolean {
    const prefix = this.#prefix;
    return position === prefix.length - 1 && isHighSurrogate(prefix.charCodeAt(position));
  }
}
