import type { Source } from '../source.js';
import { characterOf, compareByCodePoint, endsInHalfPair } from '../unicode.js';
import type { Guide } from './guide.js';
import { PrefixGuide } from './prefix.js';

/** The distinct texts of up to `limit` characters that follow the prefix, in order. */
export function continuationsOf(source: Source, prefix: string, limit: number): string[] {
  if (limit === 0) return source.count(prefix) > 0 ? [''] : [];
  const guide = new ContinuationsGuide(prefix, limit);
  source.walk(guide).advance();
  // Second halves of pairs come last in the walk, but not among texts that start with them.
  return guide.found.sort(compareByCodePoint);
}

/**
 * Collects what follows a prefix, up to a number of characters. Such a text need not end a key, so
 * the guide accepts nothing: it notes the text and turns the walk back.
 */
export class ContinuationsGuide implements Guide {
  readonly found: string[] = [];
  readonly #prefix: PrefixGuide;
  readonly #endsInHalfPair: boolean;
  readonly #limit: number;
  /** By level, what has followed the prefix, and how many characters that is. */
  readonly #texts: string[] = [''];
  readonly #lengths: number[] = [0];

  /** The limit is at least 1. */
  constructor(prefix: string, limit: number) {
    this.#prefix = new PrefixGuide(prefix);
    this.#endsInHalfPair = endsInHalfPair(prefix);
    this.#limit = limit;
  }

  advance(from: number, to: number, codePoint: number): boolean {
    const isPastPrefix = this.#prefix.accepts(from);
    if (!this.#prefix.advance(from, to, codePoint)) return false;
    let added = '';
    if (isPastPrefix) added = characterOf(codePoint);
    else if (this.#endsInHalfPair && this.#prefix.accepts(to))
      added = characterOf(codePoint).slice(1);
    this.#texts[to] = this.#texts[from] + added;
    this.#lengths[to] = this.#lengths[from] + (added === '' ? 0 : 1);
    if (this.#lengths[to] < this.#limit) return true;
    this.found.push(this.#texts[to]);
    return false;
  }

  accepts(level: number): boolean {
    if (this.#prefix.accepts(level)) this.found.push(this.#texts[level]);
    return false;
  }

  only(level: number): number {
    return this.#prefix.only(level);
  }
}
