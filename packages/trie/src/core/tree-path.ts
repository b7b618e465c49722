import { Path } from '../path.js';
import { characterOf, unitCount } from '../unicode.js';
import { findChild } from './descend.js';
import { tailCodePoint } from './labels.js';
import { Branch, degreeOf, firstCodePoint, isStored, Node, Place, tailLength } from './layout.js';
import type { Store } from './store.js';

/** A path in a radix tree. A place is a node, and how many units of its tail are still to be read. */
export class TreePath extends Path {
  readonly #store: Store;
  readonly #nodes: number[] = [Place.Root];
  readonly #unread: number[] = [0];

  constructor(store: Store) {
    super();
    this.#store = store;
  }

  protected step(from: number, to: number, codePoint: number): boolean {
    const store = this.#store;
    let node = this.#nodes[from];
    let unread = this.#unread[from];
    if (unread > 0) {
      const isNext = this.#nextInTail(node, unread) === codePoint;
      node = isNext ? node : Place.Nowhere;
      unread = isNext ? unread - unitCount(codePoint) : 0;
    } else if (node !== Place.Nowhere) {
      node = findChild(store, node, codePoint);
      if (node !== Place.Nowhere) unread = tailLength(store.cells, node);
    }
    this.#nodes[to] = node;
    this.#unread[to] = unread;
    return node !== Place.Nowhere;
  }

  slotAt(depth: number): number {
    const node = this.#nodes[depth];
    const isAtNode = node !== Place.Nowhere && this.#unread[depth] === 0;
    return isAtNode && isStored(this.#store.cells, node) ? node : Place.Nowhere;
  }

  charactersAfter(depth: number): string[] {
    const { cells, stride } = this.#store;
    const node = this.#nodes[depth];
    const unread = this.#unread[depth];
    if (unread > 0) return [characterOf(this.#nextInTail(node, unread))];
    const characters: string[] = [];
    const first = cells[node + Node.Branch] + Branch.Nodes;
    const end = first + degreeOf(cells, node) * stride;
    for (let child = first; child < end; child += stride) {
      characters.push(characterOf(firstCodePoint(cells, child)));
    }
    return characters;
  }

  #nextInTail(node: number, unread: number): number {
    const { cells, text } = this.#store;
    const end = cells[node + Node.Tail] + tailLength(cells, node);
    return tailCodePoint(text, end - unread, end);
  }
}
