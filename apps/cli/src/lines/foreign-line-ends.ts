import { sniffEncoding } from '@x/wordlist';
import { note } from '../output.js';

/** Enough to show a CR, however long the first line seems. */
const SAMPLE_BYTES = 2 ** 16;
const RETURN_INSIDE_FIRST_LINE = /^[^\r\n]*\r+[^\r\n]/;

/** Says so if the start of a file, which has its first line, shows that LF bytes do not part its lines. */
export function noteForeignLineEnds(start: Buffer, file: string): void {
  const encoding = sniffEncoding(start)?.toUpperCase() ?? 'UTF-8';
  if (encoding !== 'UTF-8') {
    note(
      `${file}: this is ${encoding}, but lines are cut and compared as bytes; ` +
        `convert it first, as with iconv -f ${encoding} -t UTF-8`,
    );
  } else if (RETURN_INSIDE_FIRST_LINE.test(start.toString('latin1', 0, SAMPLE_BYTES))) {
    note(
      `${file}: a CR alone does not end a line here; ` +
        `if it should, convert it first, as with tr '\\r' '\\n'`,
    );
  }
}
