import { endOfEdges, firstEdge } from './branch.js';
import { Edge, Form, formOf, isBranch, linkAt, nodeOf, setLink } from './edge.js';
import type { Relocation } from './relocation.js';

/** Mends every link of a tree after a compaction. It visits no leaf. */
export function relink(view: DataView, root: number, relocation: Relocation): void {
  const pending = [root];
  for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
    const link = relocation.moved(linkAt(view, edge));
    setLink(view, edge, link);
    if (formOf(link) === Form.Skip) {
      pending.push(nodeOf(link));
    } else if (isBranch(formOf(link))) {
      const end = endOfEdges(view, link);
      for (let child = firstEdge(link); child < end; child += Edge.Bytes) pending.push(child);
    }
  }
}
