import { Form } from '../core/edge.js';
import { Address, Heap } from '../core/heap.js';
import { type Key, setDigit, Width } from '../integer/key.js';
import { TreeBuilder } from '../integer/tree-builder.js';
import { Keep, mergeDigits, mergeEntries } from './merge.js';
import { NO_DIGIT, Operand } from './operand.js';

/** Builds in an empty heap the keys of two sets that an operation keeps. Gives how many. */
export function combine(left: Heap, right: Heap, keep: Keep, result: Heap): number {
  result.expect((keep & Keep.OnlyLeft ? left.used : 0) + (keep & Keep.OnlyRight ? right.used : 0));
  const builder = new TreeBuilder(result, 0);
  walkBoth(left, right, keep, builder, false);
  return builder.finish();
}

/** Whether `combine` would keep no key. It stops at the first. */
export function keepsNone(left: Heap, right: Heap, keep: Keep): boolean {
  const builder = new TreeBuilder(new Heap(1), 0);
  walkBoth(left, right, keep, builder, true);
  return builder.isEmpty;
}

/** Goes down two trees together, node by node, and enters no subtree that cannot give a key. */
function walkBoth(
  leftHeap: Heap,
  rightHeap: Heap,
  keep: Keep,
  out: TreeBuilder,
  stopsAtFirst: boolean,
): void {
  const prefix: Key = { high: 0, low: 0 };

  // Each call decodes one of the eight bytes, so this goes no deeper than that.
  function walk(left: Operand, right: Operand): void {
    if (left.form === Form.Empty && !(keep & Keep.OnlyRight)) return;
    if (right.form === Form.Empty && !(keep & Keep.OnlyLeft)) return;
    if (left.form <= Form.SortedLeaf && right.form <= Form.SortedLeaf) {
      mergeEntries(left, right, keep, prefix, out);
    } else if (left.width === 1) {
      mergeDigits(left, right, keep, prefix, out);
    } else {
      walkChildren(left, right);
    }
  }

  function walkChildren(left: Operand, right: Operand): void {
    left.findDigit();
    right.findDigit();
    while (!stopsAtFirst || out.isEmpty) {
      const digit = Math.min(left.digit, right.digit);
      if (digit === NO_DIGIT) break;
      left.enter(digit);
      right.enter(digit);
      setDigit(prefix, left.width, digit);
      walk(left.child, right.child);
    }
    setDigit(prefix, left.width, 0);
  }

  walk(rootOf(leftHeap), rootOf(rightHeap));
}

function rootOf(heap: Heap): Operand {
  const root = new Operand(heap.view, Width.Root);
  root.open(Address.Root);
  return root;
}
