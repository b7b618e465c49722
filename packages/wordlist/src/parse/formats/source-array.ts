import { show } from '../../arguments.js';
import { Packer } from '../../lines.js';
import { errorOnLine, lineNumberAt } from '../error.js';
import { textOfLiteral } from '../literal.js';
import { notice } from '../notice.js';
import { squeeze } from '../text.js';
import type { Format } from './format.js';

/** As in `export const WORDS: string[] = new Set([`, up to the first string. */
const DECLARATION =
  /^(?:export default|[\w$.][\w$. ]*(?::[\w<>[\] ]+)?=) *(?:[\w. <>]+\()?\[\s*["'`]/m;
/** A list as Python prints it. */
const BARE_ARRAY = /^\[\s*'/;
/** A comment, a string that may lack its closing quote, a name, or any other character. */
const TOKENS = /(\/\/.*|#.*|\/\*[\s\S]*?(?:\*\/|$))|(["'`])(?:(?!\2)[^\\\n]|\\.)*(\2)?|[\w$]+|\S/g;
/** After anything else, a bracket starts an index or a type. */
const BEFORE_ARRAY = /^(?:|[=(:,[]|default|return)$/;

/** Arrays of strings in JavaScript, TypeScript or Python, as word games ship their lists. */
export const sourceArray: Format = {
  advice: 'keep only the array of words in the file',
  applies({ sample }) {
    const code = sample.map((line) => squeeze(line).replace(/ (?:\/\/|#).*/, '')).join('\n');
    return BARE_ARRAY.test(code) || DECLARATION.test(code);
  },
  read({ text, note }) {
    const arrays = findArrays(text);
    if (arrays.length > 1)
      note(notice('guessedLayout', `joined the words of the ${arrays.length} arrays in this code`));
    const packer = new Packer();
    for (const literal of arrays.flat()) {
      const word = textOfLiteral(literal);
      if (word !== '') packer.add(word);
    }
    return { text: packer.finish() };
  },
};

/** The literals of each array that starts with a string. The code is never run. */
function findArrays(text: string): string[][] {
  const arrays: string[][] = [];
  let open: string[] | undefined;
  let previous = '';
  let atFirstItem = false;
  for (const { 0: token, 1: comment, 3: quote, index } of text.matchAll(TOKENS)) {
    if (comment) continue;
    if (atFirstItem && quote) {
      open = [token];
      arrays.push(open);
    } else if (token === ']') {
      open = undefined;
    } else if (open && quote && previous === ',') {
      open.push(token);
    } else if (open && token !== ',') {
      const rest = show(text.slice(index, text.indexOf('\n', index)));
      throw errorOnLine(
        lineNumberAt(text, index),
        'malformed',
        `an array of words may hold only strings and commas, not ${rest}`,
      );
    }
    atFirstItem = token === '[' && BEFORE_ARRAY.test(previous);
    previous = token;
  }
  if (open)
    throw errorOnLine(
      lineNumberAt(text, text.length - 1),
      'malformed',
      'the array is never closed',
    );
  return arrays;
}
