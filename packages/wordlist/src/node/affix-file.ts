import { isUtf8 } from 'node:buffer';
import { realpathSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findDeclaration } from '../hunspell/encoding.js';
import { byteString, decodeIfValid } from '../parse/encoding/decoders.js';
import { fileError } from '../parse/error.js';
import { AFFIXES, say } from '../parse/message.js';
import { readBytes } from './bytes.js';
import { nameOf, naming } from './files.js';

const DIC_EXTENSION = /\.dic(\.gz)?$/i;
const AFF_EXTENSIONS = ['.aff', '.aff.gz', '.AFF'];
/** Other programs' .dic files have no such line. Nor does one with a byte-order mark match. */
const STARTS_WITH_COUNT = /^\s*\d+\s/;
const HEAD_BYTES = 64;

/** The content of the affix file that belongs to a .dic file. */
export function readAffixFile(dic: string | URL): Uint8Array {
  const paths = affixPaths(dic);
  if (paths.length === 0) {
    throw fileError(
      'noAffixFile',
      say`${AFFIXES} needs a file whose name ends in .dic, to find the .aff beside it`,
    );
  }
  const path = paths.find(isRegularFile);
  if (path === undefined) {
    throw fileError(
      'noAffixFile',
      say`${AFFIXES} needs ${nameOf(paths[0])}, and there is no such file`,
    );
  }
  return naming(`the affix file ${nameOf(path)}`, () => readBytes(path));
}

/**
 * The encoding that the affix file declares for a Hunspell dictionary that is not UTF-8. Nobody
 * asked for that file, so whatever is wrong with it only leaves the encoding to be guessed.
 */
export function encodingFromAffixFile(dic: string | URL, bytes: Uint8Array): string | undefined {
  const head = byteString(bytes.subarray(0, HEAD_BYTES));
  if (!STARTS_WITH_COUNT.test(head) || isUtf8(bytes)) return undefined;
  const encoding = unlessFailing(() => findDeclaration(readAffixFile(dic)))?.encoding;
  // The count must still be there, which rules out UTF-16.
  const fits = encoding && STARTS_WITH_COUNT.test(decodeIfValid(encoding, bytes) ?? '');
  return fits ? encoding : undefined;
}

/** Where a .dic file's affix file may be, best first: beside it, then beside what it links to. */
function affixPaths(dic: string | URL): string[] {
  const path = typeof dic === 'string' ? dic : fileURLToPath(dic);
  return [path, unlessFailing(() => realpathSync(path)) ?? path]
    .filter((place) => DIC_EXTENSION.test(place))
    .flatMap((place) => AFF_EXTENSIONS.map((extension) => place.replace(DIC_EXTENSION, extension)));
}

/** Only a regular file will do: opening a FIFO would wait for ever. */
function isRegularFile(path: string): boolean {
  return unlessFailing(() => statSync(path).isFile()) ?? false;
}

function unlessFailing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
