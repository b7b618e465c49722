// What sorted maps and sets do alike with a range of keys.

import type { Walker } from '../core/contents.js';
import { type Bound, deleteBetween, spanOf } from '../core/searches.js';
import { type FindSpan, SpanWalker } from '../core/span-walker.js';
import { isReverse, type RangeOptions } from './arguments.js';
import { checkChangeable, shrink, sortedContentsOf } from './forms.js';
import type { Holder } from './holder.js';

export function walkSpan<K>(array: Holder<K>, findSpan: FindSpan<K>, reverse = false): Walker<K> {
  return new SpanWalker(() => sortedContentsOf(array), findSpan, reverse);
}

export function walkRange<K>(
  array: Holder<K>,
  from: Bound<K> | undefined,
  to: Bound<K> | undefined,
  options: RangeOptions,
): Walker<K> {
  return walkSpan(array, (contents) => spanOf(contents, from, to), isReverse(options));
}

export function deleteRange<K>(array: Holder<K>, from: Bound<K>, to: Bound<K>): number {
  checkChangeable(array);
  const count = deleteBetween(sortedContentsOf(array), from, to);
  if (count > 0) shrink(array);
  return count;
}
