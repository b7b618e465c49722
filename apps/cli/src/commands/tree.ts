import { prefixTree, walkPrefixTree } from '@x/trie';
import type { Command } from 'commander';
import { addExamples } from '../arguments.js';
import { printResult } from '../output.js';
import { sideBySide } from '../side-by-side.js';
import { loadLists } from '../words/lists.js';
import { addSpellingOptions, type SpellingOptions } from '../words/options.js';
import { spellingsWithPrefix } from '../words/spellings.js';

/** A node whose children are being drawn. */
interface Fork {
  prefix: string;
  /** The lines that pass to the left of its children. */
  margin: string;
  childrenLeft: number;
}

export function addTree(program: Command): void {
  const command = program
    .command('tree')
    .summary('draw the words under a prefix as a tree')
    .description(
      'Draws the words that start with a prefix as a tree, ignoring letter case. ' +
        'A fork that is not itself a word ends in an ellipsis.',
    )
    .argument('<prefix>', 'how the words start');
  addSpellingOptions(command);
  addExamples(command, [
    ['tree anagra', 'The words that grow from a stem'],
    ['tree -d words.txt ""', 'The whole of your own list'],
  ]);
  command.action(runTree);
}

function runTree(start: string, options: SpellingOptions): void {
  const index = spellingsWithPrefix(start, loadLists(options), options.locale);
  const forks: Fork[] = [];

  function draw(text: string, childrenLeft: number): Fork {
    const parent = forks.at(-1);
    const prefix = (parent?.prefix ?? '') + text;
    const words = index.get(prefix) ?? [];
    const [twig, margin] = parent ? nextTwig(parent) : ['', ''];
    const label = words.length > 0 ? sideBySide(words, ', ') : `${prefix}…`;
    printResult(options.json, twig + label, { prefix, depth: forks.length, words });
    return { prefix, margin, childrenLeft };
  }

  // An empty leaf says that its parent is a word, which the parent's own line has shown.
  walkPrefixTree(prefixTree(index.keys()), {
    open: ([head, ...children]) => {
      forks.push(draw(head, children.filter((child) => child !== '').length));
    },
    leaf: (text) => {
      if (text !== '') draw(text, 0);
    },
    close: () => forks.pop(),
  });
}

/** What to draw before the fork's next child, and to the left of that child's own children. */
function nextTwig(fork: Fork): [twig: string, margin: string] {
  const isLast = --fork.childrenLeft === 0;
  return [fork.margin + (isLast ? '└── ' : '├── '), fork.margin + (isLast ? '    ' : '│   ')];
}
