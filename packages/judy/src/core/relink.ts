import { endOfEdges, firstEdge } from './branch.js';
import { Edge, Form, formOf, linkAt, nodeOf, setLink } from './edge.js';
import type { Relocation } from './relocation.js';

/** Mends every link of a tree after a compaction. It visits no leaf. */
export function relink(view: DataView, root: number, relocation: Relocation): void {
  const pending: number[] = [];

  function mend(edge: number): void {
    const link = relocation.moved(linkAt(view, edge));
    setLink(view, edge, link);
    if (formOf(link) >= Form.Skip) pending.push(link);
  }

  mend(root);
  for (let link = pending.pop(); link !== undefined; link = pending.pop()) {
    if (formOf(link) === Form.Skip) {
      mend(nodeOf(link));
    } else {
      const end = endOfEdges(view, link);
      for (let child = firstEdge(link); child < end; child += Edge.Bytes) mend(child);
    }
  }
}
