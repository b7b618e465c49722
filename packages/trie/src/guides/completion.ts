import { FuzzyGuide } from './fuzzy.js';
import { type Guide, Next } from './guide.js';

/** Accepts the keys that start with something within some edits of a typed text. */
export class CompletionGuide implements Guide {
  /** The distance of the key that was last accepted: that of its nearest start. */
  distance: number = 0;
  readonly #fuzzy: FuzzyGuide;
  readonly #limit: number;
  /** By level, the distance of the nearest start so far, and whether a longer one may be nearer. */
  readonly #distances: number[];
  readonly #mayImprove: boolean[];

  /** The limit is at most the length of the typed text. */
  constructor(typed: number[], limit: number) {
    this.#fuzzy = new FuzzyGuide(typed, limit, true);
    this.#limit = limit;
    this.#distances = [typed.length];
    this.#mayImprove = [typed.length > 0];
  }

  advance(from: number, to: number, codePoint: number): boolean {
    const fuzzy = this.#fuzzy;
    const isNear = this.#mayImprove[from] && fuzzy.advance(from, to, codePoint);
    const before = this.#distances[from];
    if (!isNear && before > this.#limit) return false;
    const distance = isNear ? Math.min(before, fuzzy.distanceAt(to)) : before;
    this.#distances[to] = distance;
    this.#mayImprove[to] = isNear && fuzzy.leastAt(to) < distance;
    return true;
  }

  accepts(level: number): boolean {
    this.distance = this.#distances[level];
    return this.distance <= this.#limit;
  }

  acceptsAll(level: number): boolean {
    return !this.#mayImprove[level];
  }

  only(): number {
    return Next.Any;
  }
}
