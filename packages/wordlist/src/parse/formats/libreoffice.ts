import { errorOnLine } from '../error.js';
import { sampleLines } from '../text.js';
import type { Format } from './format.js';
import { plain } from './plain.js';

const HEADER = /^OOoUserDict1\n(?:\w+:.*\n)*---\n/;

/** LibreOffice's user dictionary: a header down to `---`, then a word a line. */
export const libreOffice: Format = {
  applies: ({ text }) => HEADER.test(text),
  read(source) {
    const header = HEADER.exec(source.text)?.[0] as string;
    if (header.includes('type: negative')) {
      throw errorOnLine(1, 'noWords', 'this is a list of exceptions, which are not words');
    }
    // An = marks where a word may be hyphenated.
    const text = header.replace(/.+/g, '') + source.text.slice(header.length).replaceAll('=', '');
    return plain.read({ ...source, text, sample: sampleLines(text) });
  },
};
