import { WORD } from './spelling.js';

/** Not the point in "3.5" or "example.org". */
const STOP = String.raw`\.(?![\p{L}\p{N}])|(?!\.)[\p{Sentence_Terminal}…]`;
const LINE_END = String.raw`(?:\r\n|\r(?!\n)|[\n\f\x85\u2028\u2029])`;
const BLANK_LINE = String.raw`${LINE_END}[ \t]*${LINE_END}`;
/** A paragraph with more lines than this for each stop is a list of items, and not wrapped prose. */
const MOST_LINES_PER_STOP = 8;

/** Gives each word of a text as it is written, and `''` at least once after each sentence. */
export function forEachWord(text: string, visit: (word: string) => void): void {
  const [stops, lineEnds] = [STOP, LINE_END].map((source) => new RegExp(source, 'gu'));
  const inProse = new RegExp(`(${WORD})|${STOP}`, 'gu');
  const inList = new RegExp(`(${WORD})|${STOP}|${LINE_END}`, 'gu');
  for (const paragraph of paragraphsOf(text)) {
    const isList = count(lineEnds, paragraph) > MOST_LINES_PER_STOP * count(stops, paragraph);
    const tokens = isList ? inList : inProse;
    for (let found = tokens.exec(paragraph); found; found = tokens.exec(paragraph)) {
      visit(found[1] ?? '');
    }
    visit('');
  }
}

function* paragraphsOf(text: string): Generator<string, undefined> {
  let start = 0;
  for (const gap of text.matchAll(new RegExp(BLANK_LINE, 'g'))) {
    yield text.slice(start, gap.index);
    start = gap.index + gap[0].length;
  }
  yield text.slice(start);
}

function count(pattern: RegExp, text: string): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}
