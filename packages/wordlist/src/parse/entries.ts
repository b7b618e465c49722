import type { Entries } from '../arrange.js';
import { expandDictionary } from '../hunspell/expand.js';
import { isPlainlyCanonical } from './canonical.js';
import { checkEntries } from './check.js';
import { noteReplacement } from './encoding/code-pages.js';
import { checkNotBinary, decode } from './encoding/decode.js';
import { fileError } from './error.js';
import { readExactLines } from './exact-lines.js';
import { declaredEncoding } from './formats/aspell.js';
import { chooseFormat } from './formats/index.js';
import { MAX_BYTES, tooLarge } from './limit.js';
import { KEEP_LINES, say } from './message.js';
import type { Settings } from './options.js';
import { withoutSignature } from './signed.js';
import { withoutTags } from './tags.js';
import { sampleLines, tidy } from './text.js';

/** The words in the content of a file, whatever its encoding and layout. */
export function readEntries(content: string | Uint8Array, settings: Settings): Entries {
  const { format, column, encoding, affixes, note } = settings;
  if (content.length > MAX_BYTES) throw tooLarge('the file is larger than');
  if (format === 'lines') return readExactLines(content, settings);
  if (content.length === 0) throw fileError('noWords', 'the file is empty');
  if (affixes !== undefined) return expandDictionary(content, affixes, encoding, note);

  const text =
    typeof content === 'string'
      ? content
      : decode(content, encoding ?? declaredEncoding(content), note);
  if (format === 'auto' && column === undefined && isPlainlyCanonical(text)) {
    return { text, knownSorted: true };
  }
  checkNotBinary(text);
  noteReplacement(text, note);
  return readLayout(withoutSignature(tidy(text)), settings);
}

function readLayout(text: string, settings: Settings): Entries {
  const sample = sampleLines(text);
  if (sample.length === 0) {
    const hint = /\S/.test(text) ? say`, only comments; ${KEEP_LINES}` : '';
    throw fileError('noWords', say`the file has no words${hint}`);
  }
  const source = { ...settings, text, sample };
  const format = chooseFormat(source);
  const entries = format.read(source);
  if (entries.text === '') throw fileError('noWords', 'the file has no words');
  const words = withoutTags(entries.text, settings.note);
  // Whoever chose a column has said what the entries are.
  if (settings.column === undefined) checkEntries(words, format, settings.note);
  return { ...entries, text: words };
}
