import { Uncompressed } from './branch.js';
import { countAt, Edge, Form, formOf, linkAt, nodeOf } from './edge.js';

/**
 * The edges that an insertion or a removal went through, from the root down. Counts change only
 * once the change can no longer fail. Changes never nest, so all trees share this one list.
 */
export const trail: number[] = [];

/** Adds `change` to the count of every edge of the trail, down to and including index `last`. */
export function changeCounts(view: DataView, last: number, change: number): void {
  let parent: number = Form.Empty;
  for (let depth = 0; depth <= last; depth++) {
    const edge = trail[depth];
    view.setUint32(edge + Edge.Count, countAt(view, edge) + change, true);
    if (formOf(parent) === Form.UncompressedBranch) {
      const node = nodeOf(parent);
      const group = (edge - node - Uncompressed.Edges) >>> 7;
      const subtotal = node + Uncompressed.Subtotals + group * 4;
      view.setUint32(subtotal, view.getUint32(subtotal, true) + change, true);
    }
    parent = linkAt(view, edge);
  }
}
