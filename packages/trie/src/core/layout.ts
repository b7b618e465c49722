// A radix tree in two typed arrays: `cells` (32 bits each) and `text` (UTF-16 units).
//
//   node     | Header | Tail | Branch | Value |        Value is there only in a map
//   Header   | first code point: 21 bits | stored: 1 | tail length: 9 |
//   branch   | Degree | Count | node | node | … |      sorted by first code point
//
// A node is an offset into `cells`. Its label is its first code point and then its tail, which
// lies in `text`; labels never part a surrogate pair. The labels from the root down spell a key,
// which is in the tree if `stored` is set. Nodes lie inside their parent's branch, so a step down
// reads one run of memory, and a node moves when a sibling comes or goes.

/** The cells of a node. */
export const enum Node {
  Header = 0,
  /** Where its tail starts in `text`. */
  Tail = 1,
  /** Where its children are, or `Link.None`. */
  Branch = 2,
  /** Where its value is in `values`. */
  Value = 3,
}

/** Cells in a node. */
export const enum Stride {
  Set = 3,
  Map = 4,
}

/** Nodes that are not children. */
export const enum Place {
  /** The node of the empty key. It has no label. */
  Root = 0,
  Nowhere = -1,
}

/** The fields of a node's header. */
export const enum Header {
  /** Also the mask of the tail length. A longer label takes a chain of nodes. */
  LongestTail = 0x1ff,
  Stored = 0x200,
  CodePointShift = 10,
}

/** The cells of a branch. */
export const enum Branch {
  Degree = 0,
  /** How many keys are at or under its nodes. */
  Count = 1,
  Nodes = 2,
}

/** An offset of a branch that leads to none. */
export const enum Link {
  /** The root lies here, so no branch can. */
  None = 0,
}

/** The first code point of the node's label. */
export function firstCodePoint(cells: Int32Array, node: number): number {
  return cells[node + Node.Header] >> Header.CodePointShift;
}

/** UTF-16 units in the node's label after its first code point. */
export function tailLength(cells: Int32Array, node: number): number {
  return cells[node + Node.Header] & Header.LongestTail;
}

/** Whether a key ends at the node. */
export function isStored(cells: Int32Array, node: number): boolean {
  return (cells[node + Node.Header] & Header.Stored) !== 0;
}

/** How many children the node has. */
export function degreeOf(cells: Int32Array, node: number): number {
  const branch = cells[node + Node.Branch];
  return branch === Link.None ? 0 : cells[branch + Branch.Degree];
}

/** How many keys end at or under the node. */
export function keyCount(cells: Int32Array, node: number): number {
  const branch = cells[node + Node.Branch];
  const under = branch === Link.None ? 0 : cells[branch + Branch.Count];
  return isStored(cells, node) ? under + 1 : under;
}
