import { Bitmap, digitsBelow, hasDigit } from '../core/bitmap.js';
import { childEdge, keysBelow, Uncompressed } from '../core/branch.js';
import { countAt, Form, formOf, Link, linkAt, nodeOf } from '../core/edge.js';
import { Address } from '../core/heap.js';
import { digitAt, Width } from './key.js';
import { leavesSkipAt, passesSkip, skipHigh, skipLow, skipWidth } from './skip.js';
import { searchLeaf } from './sorted-leaf.js';

/** The cell of a key, or `Address.None`. */
export function findInteger(view: DataView, cellBytes: number, high: number, low: number): number {
  let edge: number = Address.Root;
  let width: number = Width.Root;
  for (;;) {
    // The commonest steps are written out: even an inlined call costs a check of its target.
    const link = view.getUint32(edge, true);
    const form: Form = link & Link.FormMask;
    const node = link - form;
    if (form === Form.UncompressedBranch) {
      width--;
      const digit = ((width < Width.Half ? low : high) >>> (width << 3)) & 0xff;
      edge = node + Uncompressed.Edges + (digit << 3);
    } else if (form === Form.Skip) {
      width = skipWidth(view, node);
      if (!passesSkip(view, node, width, high, low)) return Address.None;
      edge = node;
    } else if (form === Form.SortedLeaf) {
      const index = searchLeaf(view, node, countAt(view, edge), width, cellBytes, high, low);
      return index < 0 ? Address.None : node + index * (width + cellBytes) + width;
    } else if (form === Form.FullLeaf) {
      return node + Bitmap.Bytes + (low & 0xff) * cellBytes;
    } else if (form > Form.Skip) {
      edge = childEdge(view, link, digitAt(high, low, width--));
    } else if (form === Form.BitmapLeaf && hasDigit(view, node, low & 0xff)) {
      return node + Bitmap.Bytes + digitsBelow(view, node, low & 0xff) * cellBytes;
    } else {
      return Address.None;
    }
  }
}

/** How many keys are below this one, or with `inclusive`, at or below it. */
export function rankInteger(
  view: DataView,
  cellBytes: number,
  high: number,
  low: number,
  inclusive: boolean,
): number {
  const itself = inclusive ? 1 : 0;
  let rank = 0;
  let edge: number = Address.Root;
  let width: number = Width.Root;
  for (;;) {
    const link = linkAt(view, edge);
    const node = nodeOf(link);
    const digit = digitAt(high, low, width);
    switch (formOf(link)) {
      case Form.Empty:
        return rank;
      case Form.FullLeaf:
        return rank + digit + itself;
      case Form.BitmapLeaf:
        return rank + digitsBelow(view, node, digit) + (hasDigit(view, node, digit) ? itself : 0);
      case Form.SortedLeaf: {
        const index = searchLeaf(view, node, countAt(view, edge), width, cellBytes, high, low);
        return rank + (index < 0 ? ~index : index + itself);
      }
      case Form.Skip: {
        width = skipWidth(view, node);
        if (!passesSkip(view, node, width, high, low)) {
          const parting = leavesSkipAt(view, node, high, low);
          const skipped = digitAt(skipHigh(view, node), skipLow(view, node), parting);
          return digitAt(high, low, parting) > skipped ? rank + countAt(view, edge) : rank;
        }
        edge = node;
        break;
      }
      default:
        rank += keysBelow(view, link, digit);
        edge = childEdge(view, link, digit);
        width--;
    }
  }
}
