import { type Guide, Next } from '../guides/guide.js';
import { characterOf } from '../unicode.js';
import { Entered, Walk } from '../walk.js';
import { Arc, ROOT, type State } from './state.js';

/**
 * A walk over an automaton. Children are arcs, and slots are indexes in key order. A level spans
 * the same text as in a radix tree, so a guide keeps no more states than it would there.
 */
export class AutomatonWalk extends Walk {
  /** Shared with other readers, which may move it between results. */
  readonly #state: State;
  /** By level, the state, the index of its first key, and how much of the path leads to it. */
  readonly #offsets: number[] = [];
  readonly #indexes: number[] = [];
  readonly #lengths: number[] = [];
  readonly #path: number[] = [];

  constructor(state: State, guide: Guide) {
    super(guide, 1);
    this.#state = state;
  }

  protected enterRoot(): number {
    this.#state.moveTo(ROOT);
    return this.#open(0, 0, 0);
  }

  protected enter(arc: number, level: number): number {
    const state = this.#state;
    const offset = this.#offsets[level];
    if (state.offset !== offset) state.moveTo(offset);
    const label = state.label(arc);
    return this.guide.advance(level, level + 1, label)
      ? this.#follow(arc, level, label)
      : Entered.Refused;
  }

  protected labelFrom(level: number): string {
    const path = this.#path;
    const end = this.#lengths[level + 1];
    let position = this.#lengths[level];
    let label = characterOf(path[position]);
    while (++position < end) label += characterOf(path[position]);
    return label;
  }

  /** Takes an arc that the guide has allowed, and then each arc that is the only way on. */
  #follow(arc: number, level: number, firstLabel: number): number {
    const state = this.#state;
    const path = this.#path;
    const index = this.#indexes[level] + state.rank(arc);
    let length = this.#lengths[level];
    path[length++] = firstLabel;
    for (let taken = arc; ; taken = 0) {
      state.moveTo(state.target(taken));
      if (!state.isInsideLabel) return this.#open(level + 1, index, length);
      const label = state.label(0);
      if (!this.guide.advance(level + 1, level + 1, label)) return Entered.Refused;
      path[length++] = label;
    }
  }

  /** Lines up those arcs of the current state that are worth trying, and gives its slot. */
  #open(level: number, index: number, length: number): number {
    const state = this.#state;
    let first = 0;
    let end = state.degree;
    const only = end > 1 ? this.guide.only(level) : Next.Any;
    if (only !== Next.Any) {
      first = state.arcWith(only);
      end = first === Arc.None ? first : first + 1;
    }
    this.next[level] = first;
    this.ends[level] = end;
    this.#offsets[level] = state.offset;
    this.#indexes[level] = index;
    this.#lengths[level] = length;
    return state.final === 1 ? index : Entered.NoKey;
  }
}
