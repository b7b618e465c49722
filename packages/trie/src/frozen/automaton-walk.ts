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
  /** By level, the state as a reader holds it, and where it ends. */
  readonly #headers: number[] = [];
  readonly #labels: number[] = [];
  readonly #degrees: number[] = [];
  readonly #stateEnds: number[] = [];
  /** By level, the index of the state's first key, and how much of the path leads to it. */
  readonly #indexes: number[] = [];
  readonly #lengths: number[] = [];
  readonly #path: number[] = [];

  constructor(states: States, guide: Guide) {
    super(guide, 1);
    this.#states = states;
  }

  protected enterRoot(): number {
    this.#lengths[0] = 0;
    return this.#open(State.Root, this.#states.header(State.Root), 0, 0);
  }

  protected enter(arc: number, level: number): number {
    const states = this.#states;
    const parent = this.#headers[level];
    const labels = this.#labels[level];
    let label = states.label(parent, labels, arc);
    if (!this.guide.advance(level, level + 1, label)) return Entered.Refused;

    const path = this.#path;
    const degree = this.#degrees[level];
    let length = this.#lengths[level];
    path[length++] = label;
    let state = states.target(parent, this.#stateEnds[level], degree, arc);
    let header = states.header(state);
    while (states.isInsideLabel(header)) {
      label = states.onlyLabel(state, header);
      if (!this.guide.advance(level + 1, level + 1, label)) return Entered.Refused;
      path[length++] = label;
      state = states.onlyTarget(state, header);
      header = states.header(state);
    }
    this.#lengths[level + 1] = length;
    const index = this.#indexes[level] + states.rank(parent, labels, degree, arc);
    return this.#open(state, header, level + 1, index);
  }

  protected labelFrom(level: number): string {
    const path = this.#path;
    const end = this.#lengths[level + 1];
    let position = this.#lengths[level];
    let label = characterOf(path[position]);
    while (++position < end) label += characterOf(path[position]);
    return label;
  }

  /** Lines up those arcs of the state that are worth trying, and gives its slot. */
  #open(state: number, header: number, level: number, index: number): number {
    const states = this.#states;
    const degree = states.degree(state, header);
    this.next[level] = 0;
    this.ends[level] = degree;
    if (degree === 0) return states.final(header) === 1 ? index : Entered.NoKey;

    const labels = states.labels(state, header);
    this.#headers[level] = header;
    this.#labels[level] = labels;
    this.#degrees[level] = degree;
    this.#stateEnds[level] = states.end(header, labels, degree);
    this.#indexes[level] = index;
    const only = degree > 1 ? this.guide.only(level) : Next.Any;
    if (only !== Next.Any) {
      const arc = states.findArc(header, labels, degree, only);
      this.next[level] = arc;
      this.ends[level] = arc < 0 ? arc : arc + 1;
    }
    return states.final(header) === 1 ? index : Entered.NoKey;
  }
}
