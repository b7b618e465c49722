import { checkOptions } from '../arguments.js';
import { checkNotBinary, decode } from '../parse/encoding/decode.js';
import { prefixNotice } from '../parse/notice.js';
import { toSettings } from '../parse/options.js';
import { readBytes } from './bytes.js';
import { checkFile, nameOf, naming } from './files.js';
import type { ReadOptions } from './read.js';

/** Reads the text of a file, which is opened, expanded and decoded as by `readWordList`. */
export function readText(
  file: string | URL | number,
  options: Pick<ReadOptions, 'encoding' | 'onNote' | 'onNotice'> = {},
): string {
  checkFile(file);
  checkOptions(options);
  const { onNote, onNotice } = options;
  const { encoding, note } = toSettings({ encoding: options.encoding, onNote, onNotice });
  const name = nameOf(file);
  return naming(name, () => {
    const text = decode(readBytes(file), encoding, (given) =>
      note(prefixNotice(`${name}: `, given)),
    );
    checkNotBinary(text);
    return text;
  });
}
