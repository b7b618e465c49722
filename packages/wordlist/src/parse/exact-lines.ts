import type { Entries } from '../arrange.js';
import { checkNotBinary, decode, unmarkedUtf16 } from './encoding/decode.js';
import { decodeIfValid } from './encoding/decoders.js';
import { ENCODING, say } from './message.js';
import { notice } from './notice.js';
import type { Settings } from './options.js';

const LINE_FEED = 10;

/** Each line as an entry, with nothing skipped or cleaned: the inverse of `toString()`. */
export function readExactLines(content: string | Uint8Array, settings: Settings): Entries {
  const decoded = typeof content === 'string' ? content : toText(content, settings);
  const text = decoded.replace(/\r\n?/g, '\n');
  return { text: text === '' || text.endsWith('\n') ? text : `${text}\n` };
}

/** Bytes that a list could have written are UTF-8, even if its words look like binary data. */
function toText(bytes: Uint8Array, { encoding, note }: Settings): string {
  const mayBeUtf8 = encoding === undefined || /^utf-?8$/i.test(encoding);
  const exact = mayBeUtf8 && bytes.at(-1) === LINE_FEED ? decodeIfValid('utf-8', bytes) : undefined;
  if (exact !== undefined) {
    if (encoding === undefined && unmarkedUtf16(bytes)) {
      note(
        notice(
          'doubtfulEncoding',
          say`read as UTF-8, but it may be UTF-16; name it with ${ENCODING}`,
        ),
      );
    }
    return exact;
  }
  const text = decode(bytes, encoding, note);
  checkNotBinary(text);
  return text;
}
