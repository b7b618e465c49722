import { childEdge, keysBelow } from '../core/branch.js';
import { countAt, Form, formOf, isBranch, linkAt, nodeOf } from '../core/edge.js';
import { Address } from '../core/heap.js';
import type { KeyBuffer } from './key.js';
import { cellOf, place, searchLeaf } from './leaf.js';
import { runOf, skipLength } from './skip.js';

/** The cell of a key in the tree at `root`, or `Address.None`. */
export function findString(view: DataView, root: number, key: KeyBuffer): number {
  const { bytes } = key;
  for (let edge = root, at = 0; ; ) {
    const link = linkAt(view, edge);
    const form = formOf(link);
    const node = link - form;
    if (isBranch(form)) {
      edge = childEdge(view, link, bytes[at++]);
    } else if (form === Form.Skip) {
      const length = skipLength(view, node);
      if (key.match(at, view, runOf(node, length), length) < length) return Address.None;
      at += length;
      edge = node;
    } else {
      const isFound = searchLeaf(view, node, countAt(view, edge), key, at);
      return isFound ? cellOf(view, place.entry) : Address.None;
    }
  }
}

/** How many keys of the tree at `root` are below this one, or with `inclusive`, at or below it. */
export function rankString(
  view: DataView,
  root: number,
  key: KeyBuffer,
  inclusive: boolean,
): number {
  let rank = 0;
  for (let edge = root, at = 0; ; ) {
    const link = linkAt(view, edge);
    const node = nodeOf(link);
    if (isBranch(formOf(link))) {
      rank += keysBelow(view, link, key.bytes[at]);
      edge = childEdge(view, link, key.bytes[at++]);
    } else if (formOf(link) === Form.Skip) {
      const length = skipLength(view, node);
      const run = runOf(node, length);
      const same = key.match(at, view, run, length);
      if (same < length) {
        return key.bytes[at + same] > view.getUint8(run + same) ? rank + countAt(view, edge) : rank;
      }
      at += length;
      edge = node;
    } else {
      const isFound = searchLeaf(view, node, countAt(view, edge), key, at);
      return rank + place.index + (isFound && inclusive ? 1 : 0);
    }
  }
}
