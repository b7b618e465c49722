/*
 * An edge leads to a subtree. A parent can tell a child's form and population without visiting it.
 *
 *   | link: 4 | count of keys: 4 |        link = the node's address + its form
 *
 * Nodes lie on multiples of eight, which leaves the low three bits of a link for the form.
 */
export const enum Edge {
  Link = 0,
  Count = 4,
  Bytes = 8,
}

export const enum Form {
  Empty,
  SortedLeaf,
  BitmapLeaf,
  FullLeaf,
  /** Key bytes that a whole subtree shares. The node starts with the edge to that subtree. */
  Skip,
  LinearBranch,
  BitmapBranch,
  UncompressedBranch,
}

export const enum Link {
  FormMask = 7,
}

export function linkAt(view: DataView, edge: number): number {
  return view.getUint32(edge, true);
}

export function formOf(link: number): Form {
  return link & Link.FormMask;
}

export function nodeOf(link: number): number {
  return link - (link & Link.FormMask);
}

export function isBranch(form: Form): boolean {
  return form >= Form.LinearBranch;
}

export function formAt(view: DataView, edge: number): Form {
  return formOf(linkAt(view, edge));
}

export function nodeAt(view: DataView, edge: number): number {
  return nodeOf(linkAt(view, edge));
}

export function countAt(view: DataView, edge: number): number {
  return view.getUint32(edge + Edge.Count, true);
}

export function setLink(view: DataView, edge: number, link: number): void {
  view.setUint32(edge, link, true);
}

export function setEdge(view: DataView, edge: number, link: number, count: number): void {
  view.setUint32(edge, link, true);
  view.setUint32(edge + Edge.Count, count, true);
}
