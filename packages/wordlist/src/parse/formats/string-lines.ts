import { Packer } from '../../lines.js';
import { textOfLiteral } from '../literal.js';
import { noticeOnLine } from '../notice.js';
import { contentLines, most } from '../text.js';
import type { Format } from './format.js';

const LITERAL_LINE = /^((["'])(?:(?!\2)[^\\]|\\.){0,1000}\2),?$/;

/** The items of an array in any language, one a line: `'cat',`. */
export const stringLines: Format = {
  // With double quotes and no bracket above, it is CSV.
  applies: ({ sample }) =>
    most(sample, /^'.+',$/) ||
    (most(sample, /^".+",$/) && sample.some((line) => /^[^"].*[[{(]$/.test(line))),
  read({ text, note }) {
    const packer = new Packer();
    let code: number | undefined;
    for (const line of contentLines(text)) {
      const literal = LITERAL_LINE.exec(line.text)?.[1];
      const word = literal && textOfLiteral(literal);
      if (word) packer.add(word);
      if (!literal) code ??= line.line;
    }
    if (code)
      note(
        noticeOnLine(
          code,
          'skippedLines',
          'skipped this and any other line that is not one quoted string',
        ),
      );
    return { text: packer.finish() };
  },
};
