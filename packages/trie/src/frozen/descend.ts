// The questions that one descent from the root of an automaton answers. Each moves the state.

import {
  characterOf,
  codePointAt,
  endsInHalfPair,
  firstUnit,
  joinSurrogates,
  Utf16,
  unitCount,
} from '../unicode.js';
import { Arc, ROOT, type State } from './state.js';

/** Indexes in key order, from `start` up to but not including `end`. */
export interface Range {
  start: number;
  end: number;
}

/** The key's index, or -1. */
export function indexOfKey(state: State, key: string): number {
  let index = 0;
  for (let position = 0, offset = ROOT; ; ) {
    state.moveTo(offset);
    if (position === key.length) return state.final === 1 ? index : -1;
    const codePoint = codePointAt(key, position);
    const arc = state.arcWith(codePoint);
    if (arc === Arc.None) return -1;
    index += state.rank(arc);
    offset = state.target(arc);
    position += unitCount(codePoint);
  }
}

/** The key at an index below the size. */
export function keyAtIndex(state: State, index: number): string {
  let key = '';
  state.moveTo(ROOT);
  for (let rank = index; rank >= state.final; ) {
    const arc = state.arcOfRank(rank);
    key += characterOf(state.label(arc));
    rank -= state.rank(arc);
    state.moveTo(state.target(arc));
  }
  return key;
}

/** Where the keys with the prefix are, among `size` keys in all. */
export function rangesWithPrefix(state: State, size: number, prefix: string): Range[] {
  const whole = endsInHalfPair(prefix) ? prefix.length - 1 : prefix.length;
  let start = 0;
  let count = size;
  for (let position = 0, offset = ROOT; ; ) {
    state.moveTo(offset);
    if (position === whole) break;
    const codePoint = codePointAt(prefix, position);
    const arc = state.arcWith(codePoint);
    if (arc === Arc.None) return [];
    const rank = state.rank(arc);
    start += rank;
    count = state.rankOrSize(arc + 1, count) - rank;
    offset = state.target(arc);
    position += unitCount(codePoint);
  }
  if (whole === prefix.length) return [{ start, end: start + count }];
  return rangesWithFirstUnit(state, start, count, prefix.charCodeAt(whole));
}

/** Half a pair starts two runs of arcs: itself alone, and the pairs that it opens. */
function rangesWithFirstUnit(state: State, start: number, size: number, unit: number): Range[] {
  const indexAt = (label: number): number => start + state.rankOrSize(state.arcsBelow(label), size);
  const pairsOf = (high: number): number => joinSurrogates(high, Utf16.LowSurrogates);
  return [
    { start: indexAt(unit), end: indexAt(unit + 1) },
    { start: indexAt(pairsOf(unit)), end: indexAt(pairsOf(unit + 1)) },
  ];
}

/** The longest key that starts the text. */
export function longestPrefix(state: State, text: string): string | undefined {
  let longest = -1;
  for (let position = 0, offset = ROOT; ; ) {
    state.moveTo(offset);
    if (state.final === 1) longest = position;
    if (position === text.length) break;
    const codePoint = codePointAt(text, position);
    if (unitCount(codePoint) > 1 && endsKey(state, firstUnit(codePoint))) longest = position + 1;
    const arc = state.arcWith(codePoint);
    if (arc === Arc.None) break;
    offset = state.target(arc);
    position += unitCount(codePoint);
  }
  return longest < 0 ? undefined : text.slice(0, longest);
}

/** Whether a key ends just one code point after the state, which is left where it was. */
function endsKey(state: State, codePoint: number): boolean {
  const { offset } = state;
  const arc = state.arcWith(codePoint);
  if (arc === Arc.None) return false;
  state.moveTo(state.target(arc));
  const { final } = state;
  state.moveTo(offset);
  return final === 1;
}
