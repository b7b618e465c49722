import { type Block, outranks, type Ranking, type Selection } from '../ranking.js';
import { codePointAt, unitCount } from '../unicode.js';
import { findChild } from './descend.js';
import { labelOf } from './labels.js';
import { Branch, degreeOf, isStored, keyCount, Link, Node, Place, tailLength } from './layout.js';
import type { BranchMaxima } from './maxima.js';
import type { Store } from './store.js';

/** A node's key, or its whole subtree. Its `order` is how many of the selected keys come before it. */
interface NodeBlock extends Block {
  node: number;
  /** The text before the node's label. Most blocks are never opened, so their own is not spelled. */
  above: string;
}

/** The blocks of a radix tree are its subtrees. */
export class TreeRanking implements Ranking<NodeBlock> {
  readonly #store: Store;
  readonly #maxima: BranchMaxima;

  /** The maxima must be up to date. */
  constructor(store: Store, maxima: BranchMaxima) {
    this.#store = store;
    this.#maxima = maxima;
  }

  blocksOf(selections: readonly Selection[]): NodeBlock[] {
    const store = this.#store;
    const blocks: NodeBlock[] = [];
    let order = 0;
    for (const { text, isSubtree } of selections) {
      let node: number = Place.Root;
      let labelStart = 0;
      for (let position = 0; position < text.length; ) {
        const codePoint = codePointAt(text, position);
        labelStart = position;
        node = findChild(store, node, codePoint);
        position += unitCount(codePoint) + tailLength(store.cells, node);
      }
      const count = keyCount(store.cells, node);
      if (count > 0) blocks.push(this.#block(node, text.slice(0, labelStart), order, isSubtree));
      order += count;
    }
    return blocks;
  }

  partsOf(block: NodeBlock): NodeBlock[] {
    const { cells, stride } = this.#store;
    const { node, above } = block;
    let { order } = block;
    const parts = isStored(cells, node) ? [this.#block(node, above, order++, false)] : [];
    const text = this.keyOf(block);
    const first = cells[node + Node.Branch] + Branch.Nodes;
    const end = first + degreeOf(cells, node) * stride;
    for (let child = first; child < end; child += stride) {
      parts.push(this.#block(child, text, order, true));
      order += keyCount(cells, child);
    }
    return parts;
  }

  keyOf({ node, above }: NodeBlock): string {
    return node === Place.Root ? '' : above + labelOf(this.#store, node);
  }

  #block(node: number, above: string, order: number, isSubtree: boolean): NodeBlock {
    const { cells, values } = this.#store;
    const branch = isSubtree ? cells[node + Node.Branch] : Link.None;
    const own = isStored(cells, node) ? (values[cells[node + Node.Value]] as number) : Number.NaN;
    const isOneKey = branch === Link.None;
    const under = isOneKey ? Number.NaN : this.#maxima.under(branch);
    return { highest: outranks(under, own) ? under : own, order, isOneKey, node, above };
  }
}
