import { describe, wrongArgument } from '@x/collections';
import { characterOf, codePointsOf } from '../unicode.js';
import { type Guide, Next } from './guide.js';

/** What one search counts each character as, whether typed or stored. */
export interface Folding {
  /** The code points that a typed text counts as. */
  codePointsOf(text: string): number[];
  /** The same, as a text. */
  textOf(text: string): string;
  /** A guide that shows this one what the stored characters count as. */
  wrap(guide: Guide): Guide;
}

/** Every character counts as itself. */
export const NO_FOLDING: Folding = {
  codePointsOf,
  textOf: (text) => text,
  wrap: (guide) => guide,
};

/** Folds by the caller's function, which it asks once about each character. */
export class CachedFolding implements Folding {
  readonly #fold: (character: string) => string;
  readonly #source: { readonly version: number };
  readonly #known = new Map<number, readonly number[]>();

  constructor(fold: (character: string) => string, source: { readonly version: number }) {
    this.#fold = fold;
    this.#source = source;
  }

  /** The code points that one counts as. */
  of(codePoint: number): readonly number[] {
    return this.#known.get(codePoint) ?? this.#ask(codePoint);
  }

  codePointsOf(text: string): number[] {
    return codePointsOf(text).flatMap((codePoint) => this.of(codePoint));
  }

  textOf(text: string): string {
    return this.codePointsOf(text).map(characterOf).join('');
  }

  wrap(guide: Guide): Guide {
    return new FoldingGuide(guide, this);
  }

  #ask(codePoint: number): readonly number[] {
    const fold = this.#fold;
    const character = characterOf(codePoint);
    const { version } = this.#source;
    const text: unknown = fold(character);
    if (typeof text !== 'string') {
      throw wrongArgument(`the result of fold(${describe(character)})`, 'a string', text);
    }
    // The walk is in the middle of a node, which may have moved.
    if (this.#source.version !== version) {
      throw new TypeError('fold must not add or remove keys of the trie that is being searched');
    }
    const folded = codePointsOf(text);
    this.#known.set(codePoint, folded);
    return folded;
  }
}

/** Passes folded keys to another guide. A label that folds to nothing takes none of its levels. */
class FoldingGuide implements Guide {
  readonly #inner: Guide;
  readonly #folding: CachedFolding;
  /** By level, the level of the inner guide. */
  readonly #levels: number[] = [0];

  constructor(inner: Guide, folding: CachedFolding) {
    this.#inner = inner;
    this.#folding = folding;
  }

  advance(from: number, to: number, codePoint: number): boolean {
    const levels = this.#levels;
    const next = levels[to - 1] + 1;
    let level = levels[from];
    for (const folded of this.#folding.of(codePoint)) {
      if (!this.#inner.advance(level, next, folded)) return false;
      level = next;
    }
    levels[to] = level;
    return true;
  }

  accepts(level: number): boolean {
    return this.#inner.accepts(this.#levels[level]);
  }

  acceptsAll(level: number): boolean {
    return this.#inner.acceptsAll?.(this.#levels[level]) ?? false;
  }

  /** Any character may fold to the one that is wanted, or to nothing. */
  only(): number {
    return Next.Any;
  }
}
