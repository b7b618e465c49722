import { addToWord } from './bits.js';
import { subtotalOf, Uncompressed } from './branch.js';
import { Edge, Form, formOf, linkAt, nodeOf } from './edge.js';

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
