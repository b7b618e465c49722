import { damaged } from '@x/collections';
import { isHighSurrogate, isLowSurrogate, Utf16 } from '../unicode.js';
import { Limit, State, type States } from './layout.js';
import { Tally } from './tally.js';

/**
 * Throws unless the states are an automaton of this many keys that every search can trust.
 *
 * The root's size and its ranks tell how many keys each of its targets must have, and so on. Arcs
 * lead forwards, so one pass reaches each state after all that refer to it.
 */
export function checkStates(states: States, size: number): void {
  const checker = new Checker(states, size);
  for (let state = State.Root; state < states.length; ) state = checker.check(state);
  if (checker.awaited > 0) throw damaged('an arc leads into the middle of a state');
  for (const state of checker.afterHighSurrogates) {
    if (hasLowSurrogate(states, state)) throw damaged('two labels part a surrogate pair');
  }
}

class Checker {
  /** How many targets have not yet turned out to be states. */
  awaited: number = 1;
  readonly afterHighSurrogates: number[] = [];
  readonly #states: States;
  /** By offset, how many keys a state there must have; 0 if no arc leads there. */
  readonly #sizes: Tally;

  constructor(states: States, size: number) {
    this.#states = states;
    this.#sizes = new Tally(states.length);
    this.#sizes.set(State.Root, size);
  }

  /** Checks one state, and gives where the next starts. */
  check(state: number): number {
    const states = this.#states;
    const { length } = states;
    const sizes = this.#sizes;
    const size = sizes.take(state);
    if (size === 0 && state !== State.Root) throw damaged('no arc leads to a state');
    const header = states.header(state);
    const labels = states.labels(state, header);
    const degree = states.degree(state, header);
    const ranks = states.ranks(header, labels, degree);
    const targets = states.targets(header, ranks, degree);
    const end = states.end(header, targets, degree);
    if (states.labelWidth(header) > Limit.LabelWidth || degree < states.firstIsNext(header)) {
      throw damaged('a state has an impossible header');
    }
    if (end > length) throw damaged('a state runs past the end');

    // From the last arc back, so that each arc's keys end at the rank of the one before.
    let awaited = this.awaited - 1;
    let nextRank = size;
    let nextLabel = Utf16.LastCodePoint + 1;
    for (let arc = degree - 1; arc >= 0; arc--) {
      const label = states.label(header, labels, arc);
      const rank = states.rank(header, ranks, arc);
      const target = states.target(header, targets, degree, arc);
      if (label >= nextLabel) throw damaged('labels are not ascending code points');
      if (target < end || target >= length) throw damaged('an arc does not lead forwards');
      if (isHighSurrogate(label)) this.afterHighSurrogates.push(target);
      if (rank < 0 || rank >= nextRank) throw wrongRanks();
      const known = sizes.get(target);
      if (known === 0) {
        sizes.set(target, nextRank - rank);
        awaited++;
      } else if (known !== nextRank - rank) throw wrongRanks();
      nextRank = rank;
      nextLabel = label;
    }
    if (nextRank !== states.final(header)) throw wrongRanks();
    this.awaited = awaited;
    return end;
  }
}

function hasLowSurrogate(states: States, state: number): boolean {
  const header = states.header(state);
  const labels = states.labels(state, header);
  const degree = states.degree(state, header);
  const arc = states.arcFrom(header, labels, degree, Utf16.LowSurrogates);
  return arc < degree && isLowSurrogate(states.label(header, labels, arc));
}

function wrongRanks(): Error {
  return damaged('the counts of keys do not add up');
}
