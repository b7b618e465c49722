import { addToWord } from './bits.js';
import { enterChild, subtotalOf, Uncompressed } from './branch.js';
import { countAt, Edge, Form, formOf, isBranch, linkAt, nodeOf } from './edge.js';
import { Address } from './heap.js';

/**
 * The edges on the way to a key that is being added or removed, from the root down. Counts change
 * only once nothing can fail. Changes never nest, so all trees share this one list.
 */
export const trail: number[] = [];

/** Adds `change` to the count of every edge of the trail, down to and including index `last`. */
export function changeCounts(view: DataView, last: number, change: number): void {
  let parent: number = Form.Empty;
  for (let depth = 0; depth <= last; depth++) {
    const edge = trail[depth];
    addToWord(view, edge + Edge.Count, change);
    if (formOf(parent) === Form.UncompressedBranch) {
      const digit = (edge - nodeOf(parent) - Uncompressed.Edges) >>> 3;
      addToWord(view, subtotalOf(parent, digit), change);
    }
    parent = linkAt(view, edge);
  }
}

/**
 * On the trail to the key of this rank, the index of the largest subtree that starts with that key
 * and has at most `most` keys; or -1 if not even its leaf does.
 */
export function wholeSubtreeAt(view: DataView, rank: number, most: number): number {
  const position = { edge: Address.Root as number, index: rank };
  for (let depth = 0; ; depth++) {
    if (position.index === 0 && countAt(view, position.edge) <= most) return depth;
    const link = linkAt(view, position.edge);
    if (isBranch(formOf(link))) enterChild(view, link, position);
    else if (formOf(link) === Form.Skip) position.edge = nodeOf(link);
    else return -1;
  }
}
