import { checkOptions, wrongType } from '../arguments.js';
import { fileError } from '../parse/error.js';
import { AFFIXES, say } from '../parse/message.js';
import { prefixNotice } from '../parse/notice.js';
import { toNote } from '../parse/options.js';
import { type ParseOptions, WordList } from '../word-list.js';
import { encodingFromAffixFile, readAffixFile } from './affix-file.js';
import { readBytes } from './bytes.js';
import { checkFile, nameOf, naming } from './files.js';

/** Options of `readWordList`. */
export interface ReadOptions extends Omit<ParseOptions, 'affixes'> {
  /** Expands a Hunspell dictionary: `true` takes the `.aff` file beside it, or give that file's content. */
  affixes?: boolean | ParseOptions['affixes'];
}

/**
 * Reads a word file, gzipped or not, from a path or an open file descriptor (0 is standard input),
 * which it leaves open. Notes and each `WordFileError` start with the file's name.
 */
export function readWordList(file: string | URL | number, options: ReadOptions = {}): WordList {
  checkFile(file);
  checkOptions(options);
  const { affixes = false } = options;
  checkAffixes(affixes);
  const note = toNote(options);

  const name = nameOf(file);
  return naming(name, () => {
    // This comes before the read, which would wait for standard input and use it up.
    if (affixes === true && typeof file === 'number') {
      throw fileError(
        'noAffixFile',
        say`${AFFIXES} needs the path of a .dic file, to find the .aff beside it`,
      );
    }
    const bytes = readBytes(file);
    const parsing: ParseOptions = {
      ...options,
      affixes: typeof affixes === 'boolean' ? undefined : affixes,
      onNote: undefined,
      onNotice: (given) => note(prefixNotice(`${name}: `, given)),
    };
    if (typeof file !== 'number') {
      if (affixes === true) parsing.affixes = readAffixFile(file);
      if (affixes === false && options.encoding === undefined) {
        parsing.encoding = encodingFromAffixFile(file, bytes);
      }
    }
    return WordList.parse(bytes, parsing);
  });
}

function checkAffixes(affixes: unknown): void {
  if (typeof affixes === 'boolean' || typeof affixes === 'string') return;
  if (affixes instanceof ArrayBuffer || ArrayBuffer.isView(affixes)) return;
  throw wrongType('affixes', 'a boolean, a string or bytes', affixes);
}
