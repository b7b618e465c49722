// The questions that one descent from the root of an automaton answers.

import {
  characterOf,
  codePointAt,
  endsInHalfPair,
  joinSurrogates,
  Utf16,
  unitCount,
} from '../unicode.js';
import { State, type States } from './layout.js';

/** A state, and the indexes of the keys that pass through it, from `start` up to `end`. */
interface Location {
  state: number;
  start: number;
  end: number;
}

export function hasKey(states: States, key: string): boolean {
  let state = State.Root;
  for (let position = 0; position < key.length && state !== State.None; ) {
    const codePoint = codePointAt(key, position);
    state = states.step(state, codePoint);
    position += unitCount(codePoint);
  }
  return states.endsKey(state);
}

/** The state that a text leads to, and where the keys that pass through it are. */
export function locate(states: States, size: number, text: string): Location {
  let state = State.Root;
  let start = 0;
  let end = size;
  for (let position = 0; position < text.length; ) {
    const codePoint = codePointAt(text, position);
    const header = states.header(state);
    const labels = states.labels(state, header);
    const degree = states.degree(state, header);
    const arc = states.findArc(header, labels, degree, codePoint);
    if (arc < 0) return { start, end: start, state: State.None };
    const ranks = states.ranks(header, labels, degree);
    if (arc + 1 < degree) end = start + states.rank(header, ranks, arc + 1);
    start += states.rank(header, ranks, arc);
    state = states.target(header, states.targets(header, ranks, degree), degree, arc);
    position += unitCount(codePoint);
  }
  return { start, end, state };
}

/** The key's index among `size` keys, or -1. */
export function indexOfKey(states: States, size: number, key: string): number {
  const { start, state } = locate(states, size, key);
  return states.endsKey(state) ? start : -1;
}

/** How many of `size` keys start with the prefix. */
export function countWithPrefix(states: States, size: number, prefix: string): number {
  if (endsInHalfPair(prefix)) return countWithHalfPair(states, size, prefix);
  const { start, end } = locate(states, size, prefix);
  return end - start;
}

/** Half a pair starts two runs of arcs: itself alone, and the pairs that it opens. */
function countWithHalfPair(states: States, size: number, prefix: string): number {
  const { start, end, state } = locate(states, size, prefix.slice(0, -1));
  if (state === State.None) return 0;
  const header = states.header(state);
  const labels = states.labels(state, header);
  const degree = states.degree(state, header);
  const ranks = states.ranks(header, labels, degree);
  const indexFrom = (codePoint: number): number => {
    const arc = states.arcFrom(header, labels, degree, codePoint);
    return arc < degree ? start + states.rank(header, ranks, arc) : end;
  };
  const unit = prefix.charCodeAt(prefix.length - 1);
  const firstPair = (high: number): number => joinSurrogates(high, Utf16.LowSurrogates);
  const alone = indexFrom(unit + 1) - indexFrom(unit);
  return alone + indexFrom(firstPair(unit + 1)) - indexFrom(firstPair(unit));
}

/** The key at an index below the size. */
export function keyAtIndex(states: States, index: number): string {
  let key = '';
  for (let state = State.Root, rank = index; ; ) {
    const header = states.header(state);
    if (rank < states.final(header)) return key;
    const labels = states.labels(state, header);
    const degree = states.degree(state, header);
    const ranks = states.ranks(header, labels, degree);
    let arc = 0;
    for (let last = degree - 1; arc < last; ) {
      const middle = (arc + last + 1) >> 1;
      if (states.rank(header, ranks, middle) <= rank) arc = middle;
      else last = middle - 1;
    }
    key += characterOf(states.label(header, labels, arc));
    rank -= states.rank(header, ranks, arc);
    state = states.target(header, states.targets(header, ranks, degree), degree, arc);
  }
}
