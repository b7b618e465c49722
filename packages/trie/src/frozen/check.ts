import { damaged } from '@x/collections';
import { isHighSurrogate, isLowSurrogate, Utf16 } from '../unicode.js';
import { ROOT, State } from './state.js';

/**
 * Throws unless the states are an automaton of this many keys that every search can trust.
 *
 * The root's size and its ranks tell how many keys each of its targets must have, and so on. Arcs
 * lead forwards, so one pass reaches each state after all that refer to it.
 */
export function checkStates(states: Uint8Array, size: number): void {
  const checker = new Checker(states, size);
  for (let offset = ROOT; offset < states.length; ) offset = checker.check(offset);
  if (checker.awaited > 0) throw damaged('an arc leads into the middle of a state');
}

class Checker {
  /** How many targets have not yet turned out to be states. */
  awaited: number = 1;
  readonly #state: State;
  readonly #follower: State;
  /** By offset, how many keys a state there must have; 0 if no arc leads there. */
  readonly #sizes: Int32Array;

  constructor(states: Uint8Array, size: number) {
    this.#state = new State(states);
    this.#follower = new State(states);
    this.#sizes = new Int32Array(states.length);
    this.#sizes[ROOT] = size;
  }

  /** Checks one state, and gives where the next starts. */
  check(offset: number): number {
    const state = this.#state;
    const sizes = this.#sizes;
    const size = sizes[offset];
    if (size === 0 && offset !== ROOT) throw damaged('no arc leads to a state');
    moveWithin(state, offset);
    const { degree, end } = state;
    let awaited = this.awaited - 1;
    let rank = state.final;
    let previous = -1;
    for (let arc = 0; arc < degree; arc++) {
      const label = state.label(arc);
      const target = state.target(arc);
      const share = state.rankOrSize(arc + 1, size) - rank;
      if (label <= previous) throw damaged('labels are out of order');
      if (target < end || target >= sizes.length) throw damaged('an arc does not lead forwards');
      if (label >= Utf16.HighSurrogates) this.#checkHighLabel(label, target);
      const known = sizes[target];
      if (share <= 0 || (known !== 0 && known !== share)) throw wrongRanks();
      if (known === 0) awaited++;
      sizes[target] = share;
      rank += share;
      previous = label;
    }
    if (rank !== size) throw wrongRanks();
    this.awaited = awaited;
    return end;
  }

  #checkHighLabel(label: number, target: number): void {
    if (label > Utf16.LastCodePoint) throw damaged('a label is not a code point');
    if (!isHighSurrogate(label)) return;
    const follower = this.#follower;
    moveWithin(follower, target);
    const arc = follower.arcsBelow(Utf16.LowSurrogates);
    if (arc < follower.degree && isLowSurrogate(follower.label(arc))) {
      throw damaged('two labels part a surrogate pair');
    }
  }
}

function moveWithin(state: State, offset: number): void {
  state.moveTo(offset);
  if (state.degree < state.firstIsNext || state.end > state.length) {
    throw damaged('a state has the wrong number of arcs');
  }
}

function wrongRanks(): Error {
  return damaged('the counts of keys do not add up');
}
