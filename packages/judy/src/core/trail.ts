import { subtotalOf, Uncompressed } from './branch.js';
import { Edge, Form, formOf, linkAt, nodeOf } from './edge.js';

/**
 * The edges that an insertion or a removal went through, from the root down. Counts change only
 * once the change can no longer fail. Changes never nest, so all trees share this one list.
 */
export const trail: number[] = [];

/** Adds `change` to a 32-bit count. */
export function addToCount(view: DataView, address: number, change: number): void {
  view.setInt32(address, view.getInt32(address, true) + change, true);
}

/** Adds `change` to the count of every edge of the trail, down to and including index `last`. */
export function changeCounts(view: DataView, last: number, change: number): void {
  let parent: number = Form.Empty;
  for (let depth = 0; depth <= last; depth++) {
    const edge = trail[depth];
    addToCount(view, edge + Edge.Count, change);
    if (formOf(parent) === Form.UncompressedBranch) {
      const digit = (edge - nodeOf(parent) - Uncompressed.Edges) >>> 3;
      addToCount(view, subtotalOf(parent, digit), change);
    }
    parent = linkAt(view, edge);
  }
}
