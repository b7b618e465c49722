import type { Guide } from './guides/guide.js';

/** What entering a node gives in place of a slot. */
export const enum Entered {
  NoKey = -1,
  NoChild = -2,
}

/**
 * The one traversal: depth first and so in key order, wherever a guide lets it go. A subclass says
 * how its structure numbers a node's children, and how to enter one.
 */
export abstract class Walk {
  /** The result that `advance` last found, its slot in the source, and its depth in nodes. */
  key: string = '';
  slot: number = Entered.NoKey;
  level: number = 0;

  protected readonly guide: Guide;
  /** By level, the next child to try and the end of the children. */
  protected readonly next: number[] = [];
  protected readonly ends: number[] = [];
  /** Only results need a key, so the keys on the path are known just up to this level. */
  protected spelledLevel: number = 0;
  readonly #keys: string[] = [''];
  #finished: boolean = false;

  constructor(guide: Guide) {
    this.guide = guide;
  }

  /** Moves to the next result, if there is one. The source may have changed since the last. */
  advance(): boolean {
    if (this.#finished) return false;
    if (this.next.length === 0) {
      this.slot = this.enterRoot();
      if (this.slot !== Entered.NoKey && this.guide.accepts(0)) return true;
    } else {
      this.catchUp();
    }
    this.#finished = !this.#search();
    return !this.#finished;
  }

  /** Lines up the root's children at level 0. Gives the slot of the empty key, or `NoKey`. */
  protected abstract enterRoot(): number;

  /**
   * Tries the level's children until the guide goes through one's label, and lines up that child's
   * own at the next level. Gives the slot of the key that ends at the child, or an `Entered`.
   */
  protected abstract enterNext(level: number): number;

  /** The label of the child that was last entered from this level. */
  protected abstract labelFrom(level: number): string;

  /** Finds the walk's place again, if the source has changed. */
  protected catchUp(): void {}

  #search(): boolean {
    const { next, ends } = this;
    let level = this.level;
    while (level >= 0) {
      const slot = next[level] < ends[level] ? this.enterNext(level) : Entered.NoChild;
      if (slot === Entered.NoChild) {
        level--;
        continue;
      }
      if (this.spelledLevel > level) this.spelledLevel = level;
      level++;
      if (slot !== Entered.NoKey && this.guide.accepts(level)) {
        this.slot = slot;
        this.level = level;
        this.key = this.#spell(level);
        return true;
      }
    }
    return false;
  }

  #spell(level: number): string {
    const keys = this.#keys;
    for (let above = this.spelledLevel; above < level; above++) {
      keys[above + 1] = keys[above] + this.labelFrom(above);
    }
    this.spelledLevel = level;
    return keys[level];
  }
}
