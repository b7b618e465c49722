import { type Guide, Next } from '../guides/guide.js';
import { characterOf } from '../unicode.js';
import { Entered, Walk } from '../walk.js';
import { State, type States } from './layout.js';

/**
 * A walk over an automaton. Children are arcs, and slots are indexes in key order. A level spans
 * the same text as in a radix tree, so a guide keeps no more states than it would there.
 */
export class AutomatonWalk extends Walk {
  readonly #states: States;
  /** By level, the state, the index of its first key, and how much of the path leads to it. */
  readonly #offsets: number[] = [];
  readonly #indexes: number[] = [];
  readonly #lengths: number[] = [];
  readonly #path: number[] = [];

  constructor(states: States, guide: Guide) {
    super(guide, 1);
    this.#states = states;
  }

  protected enterRoot(): number {
    return this.#open(State.Root, 0, 0, 0);
  }

  protected enter(arc: number, level: number): number {
    const states = this.#states;
    const state = this.#offsets[level];
    const header = states.header(state);
    const labels = states.labels(state, header);
    const label = states.label(header, labels, arc);
    if (!this.guide.advance(level, level + 1, label)) return Entered.Refused;
    const degree = states.degree(state, header);
    const index = this.#indexes[level] + states.rank(header, labels, degree, arc);
    return this.#follow(
      states.target(header, states.end(header, labels, degree), degree, arc),
      level + 1,
      index,
      label,
    );
  }

  protected labelFrom(level: number): string {
    const path = this.#path;
    const end = this.#lengths[level + 1];
    let position = this.#lengths[level];
    let label = characterOf(path[position]);
    while (++position < end) label += characterOf(path[position]);
    return label;
  }

  /** From the target of an arc with this label, takes each arc that is the only way on. */
  #follow(target: number, level: number, index: number, firstLabel: number): number {
    const states = this.#states;
    const path = this.#path;
    let length = this.#lengths[level - 1];
    path[length++] = firstLabel;
    for (let state = target; ; ) {
      const header = states.header(state);
      if (!states.isInsideLabel(header)) return this.#open(state, level, index, length);
      const label = states.onlyLabel(state, header);
      if (!this.guide.advance(level, level, label)) return Entered.Refused;
      path[length++] = label;
      state = states.onlyTarget(state, header);
    }
  }

  /** Lines up those arcs of the state that are worth trying, and gives its slot. */
  #open(state: number, level: number, index: number, length: number): number {
    const states = this.#states;
    const header = states.header(state);
    let first = 0;
    let end = states.degree(state, header);
    const only = end > 1 ? this.guide.only(level) : Next.Any;
    if (only !== Next.Any) {
      first = states.findArc(header, states.labels(state, header), end, only);
      end = first < 0 ? first : first + 1;
    }
    this.next[level] = first;
    this.ends[level] = end;
    this.#offsets[level] = state;
    this.#indexes[level] = index;
    this.#lengths[level] = length;
    return states.final(header) === 1 ? index : Entered.NoKey;
  }
}
