import { Bitmap } from '../core/bitmap.js';
import { type Key, Width } from '../integer/key.js';
import { readKey } from '../integer/sorted-leaf.js';
import type { TreeBuilder } from '../integer/tree-builder.js';
import type { Operand } from './operand.js';

// How two leaves are combined. `prefix` is the key of the subtree, with its undecoded bytes 0.

/** Which keys an operation keeps: any sum of these. */
export const enum Keep {
  OnlyLeft = 1,
  OnlyRight = 2,
  Both = 4,
}

const leftWords = new Int32Array(Bitmap.Words);
const rightWords = new Int32Array(Bitmap.Words);

/** Combines two operands of width 1, 32 digits at a time. */
export function mergeDigits(
  left: Operand,
  right: Operand,
  keep: Keep,
  prefix: Key,
  out: TreeBuilder,
): void {
  left.readDigits(leftWords);
  right.readDigits(rightWords);
  const onlyLeft = keep & Keep.OnlyLeft ? -1 : 0;
  const onlyRight = keep & Keep.OnlyRight ? -1 : 0;
  const both = keep & Keep.Both ? -1 : 0;
  for (let word = 0; word < Bitmap.Words; word++) {
    const a = leftWords[word];
    const b = rightWords[word];
    leftWords[word] = (a & ~b & onlyLeft) | (b & ~a & onlyRight) | (a & b & both);
  }
  out.addDigits(prefix.high, prefix.low, leftWords);
}

/** Combines two operands that are sorted leaves, or empty. */
export function mergeEntries(
  left: Operand,
  right: Operand,
  keep: Keep,
  prefix: Key,
  out: TreeBuilder,
): void {
  if (left.width < Width.Half) mergeNarrow(left, right, keep, prefix, out);
  else mergeWide(left, right, keep, prefix, out);
  if (keep & Keep.OnlyLeft) addEntries(left, prefix, out);
  if (keep & Keep.OnlyRight) addEntries(right, prefix, out);
}

function mergeWide(left: Operand, right: Operand, keep: Keep, prefix: Key, out: TreeBuilder): void {
  const a = { high: prefix.high, low: prefix.low };
  const b = { high: prefix.high, low: prefix.low };
  while (left.start < left.end && right.start < right.end) {
    readKey(left.view, left.start, left.width, a);
    readKey(right.view, right.start, right.width, b);
    const order = (a.high >>> 0) - (b.high >>> 0) || (a.low >>> 0) - (b.low >>> 0);
    const side = order < 0 ? Keep.OnlyLeft : order > 0 ? Keep.OnlyRight : Keep.Both;
    const least = order > 0 ? b : a;
    if (keep & side) out.add(least.high, least.low);
    if (order <= 0) left.start += left.stride;
    if (order >= 0) right.start += right.stride;
  }
}

/**
 * `mergeWide` for keys of up to three bytes, in arithmetic alone. Which side is lower cannot be
 * predicted, and a wrong guess by the processor costs more than a whole step.
 */
function mergeNarrow(
  left: Operand,
  right: Operand,
  keep: Keep,
  { high, low }: Key,
  out: TreeBuilder,
): void {
  const { view: leftView, stride: leftStride, end: leftEnd, width } = left;
  const { view: rightView, stride: rightStride, end: rightEnd } = right;
  let { start: leftAt } = left;
  let { start: rightAt } = right;
  // As in `readKey`: the four bytes that end with a key's top byte, without those before it.
  const back = Width.Half - width;
  const unused = back << 3;
  const keys = out.roomFor(leftEnd - leftAt + (rightEnd - rightAt));
  const { highs, lows } = keys;
  let { count } = keys;
  while (leftAt < leftEnd && rightAt < rightEnd) {
    const a = leftView.getInt32(leftAt - back, true) >>> unused;
    const b = rightView.getInt32(rightAt - back, true) >>> unused;
    // Each mask is -1 if that side is lower, and else 0.
    const leftLower = (a - b) >> 31;
    const rightLower = (b - a) >> 31;
    const side = Keep.Both >> ((leftLower & 2) | (rightLower & 1));
    highs[count] = high;
    lows[count] = low | (a ^ ((a ^ b) & rightLower));
    count += -(keep & side) >>> 31;
    leftAt += leftStride & ~rightLower;
    rightAt += rightStride & ~leftLower;
  }
  keys.count = count;
  left.start = leftAt;
  right.start = rightAt;
}

function addEntries(
  { view, start, end, stride, width }: Operand,
  prefix: Key,
  out: TreeBuilder,
): void {
  const key = { high: prefix.high, low: prefix.low };
  for (let entry = start; entry < end; entry += stride) {
    readKey(view, entry, width, key);
    out.add(key.high, key.low);
  }
}
