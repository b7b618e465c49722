// The questions that one descent from the root of an automaton answers.

import {
  characterOf,
  codePointAt,
  endsInHalfPair,
  firstUnit,
  joinSurrogates,
  Utf16,
  unitCount,
} from '../unicode.js';
import { State, type States } from './layout.js';

/** Indexes in key order, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

function endsKey(states: States, state: number): boolean {
  return state !== State.None && states.final(states.header(state)) === 1;
}

export function hasKey(states: States, key: string): boolean {
  let state = State.Root;
  for (let position = 0; position < key.length && state !== State.None; ) {
    const codePoint = codePointAt(key, position);
    state = states.step(state, codePoint);
    position += unitCount(codePoint);
  }
  return endsKey(states, state);
}

/** The longest key that starts the text. */
export function longestPrefix(states: States, text: string): string | undefined {
  let longest = -1;
  for (let position = 0, state = State.Root; state !== State.None; ) {
    if (endsKey(states, state)) longest = position;
    if (position === text.length) break;
    const codePoint = codePointAt(text, position);
    if (unitCount(codePoint) > 1 && endsKey(states, states.step(state, firstUnit(codePoint)))) {
      longest = position + 1;
    }
    state = states.step(state, codePoint);
    position += unitCount(codePoint);
  }
  return longest < 0 ? undefined : text.slice(0, longest);
}

/** The state that a text leads to, and where the keys that pass through it are. */
function locate(states: States, size: number, text: string): Range & { state: number } {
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
  return endsKey(states, state) ? start : -1;
}

/** Where the keys with the prefix are, among `size` keys. */
export function rangesWithPrefix(states: States, size: number, prefix: string): Range[] {
  return endsInHalfPair(prefix)
    ? rangesWithHalfPair(states, size, prefix)
    : [locate(states, size, prefix)];
}

/** How many of `size` keys start with the prefix. */
export function countWithPrefix(states: States, size: number, prefix: string): number {
  if (endsInHalfPair(prefix)) {
    return rangesWithHalfPair(states, size, prefix).reduce(
      (sum, range) => sum + lengthOf(range),
      0,
    );
  }
  return lengthOf(locate(states, size, prefix));
}

function lengthOf({ start, end }: Range): number {
  return end - start;
}

/** Half a pair starts two runs of arcs: itself alone, and the pairs that it opens. */
function rangesWithHalfPair(states: States, size: number, prefix: string): Range[] {
  const { start, end, state } = locate(states, size, prefix.slice(0, -1));
  if (state === State.None) return [];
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
  return [
    { start: indexFrom(unit), end: indexFrom(unit + 1) },
    { start: indexFrom(firstPair(unit)), end: indexFrom(firstPair(unit + 1)) },
  ];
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
