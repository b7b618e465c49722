// Solves the boards with one structure, in a process of its own.

import { FrozenTrie, Trie } from '@x/trie';
import { time } from '../trie/timing.js';
import { readWords } from '../trie/words.js';
import { BOARD_SIDE, boards } from './inputs.js';

type Solve = (board: string[]) => Set<string>;

interface MapNode {
  children: Map<string, MapNode>;
  word: string | undefined;
}

const squares = Array.from({ length: BOARD_SIDE ** 2 }, (_, square) => square);
const neighbours = squares.map((square) =>
  squares.filter((other) => {
    const rows = Math.floor(square / BOARD_SIDE) - Math.floor(other / BOARD_SIDE);
    const columns = (square % BOARD_SIDE) - (other % BOARD_SIDE);
    return Math.max(Math.abs(rows), Math.abs(columns)) === 1;
  }),
);

function byCursor(trie: Trie | FrozenTrie): Solve {
  return (board) => {
    const found = new Set<string>();
    const cursor = trie.cursor();
    const visit = (square: number, used: number): void => {
      if (used & (1 << square) || !cursor.push(board[square])) return;
      if (cursor.isWord) found.add(cursor.text);
      for (const next of neighbours[square]) visit(next, used | (1 << square));
      cursor.pop();
    };
    for (const square of squares) visit(square, 0);
    return found;
  };
}

/** Each node holds its word, so the solver never has to spell one. */
function byMaps(words: string[]): Solve {
  const root: MapNode = { children: new Map(), word: undefined };
  for (const word of words) {
    let node = root;
    for (const letter of word) {
      const child = node.children.get(letter) ?? { children: new Map(), word: undefined };
      node.children.set(letter, child);
      node = child;
    }
    node.word = word;
  }
  return (board) => {
    const found = new Set<string>();
    const visit = (square: number, used: number, parent: MapNode): void => {
      const node = used & (1 << square) ? undefined : parent.children.get(board[square]);
      if (node === undefined) return;
      if (node.word !== undefined) found.add(node.word);
      for (const next of neighbours[square]) visit(next, used | (1 << square), node);
    };
    for (const square of squares) visit(square, 0, root);
    return found;
  };
}

const solvers: Record<string, (words: string[]) => Solve> = {
  Trie: (words) => byCursor(new Trie(words)),
  FrozenTrie: (words) => byCursor(FrozenTrie.from(words)),
  peer: byMaps,
};

const words = readWords();
const solve = solvers[process.argv[2]](words);
const all = boards(words);
console.log(JSON.stringify(time(1, () => all.reduce((sum, board) => sum + solve(board).size, 0))));
