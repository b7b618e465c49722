import {
  type LanguageModel,
  learnModel,
  type MessagePart,
  type WordFileError,
  type WordFileNotice,
  type WordList,
} from '@x/wordlist';
import { readLines, readText, readWordList } from '@x/wordlist/node';
import { note } from '../output.js';
import type { WordOptions } from './options.js';

const STDIN = 0;
/** As a literal this would be compiled at start-up. */
const LETTER = String.raw`[\p{L}\p{N}]`;

/** The words of one file, or with `-` of standard input. */
export function readFile(
  file: string,
  { dictFormat, column, affixes, encoding }: WordOptions,
): WordList {
  return reading(file, (source) =>
    readWordList(source, { format: dictFormat, column, affixes, encoding, onNotice }),
  );
}

/** The model of the running text in some files, or with `-` in standard input. */
export function learnFiles(files: readonly string[], { encoding }: WordOptions): LanguageModel {
  const texts = files.map((file) => {
    const text = reading(file, (source) => readText(source, { encoding, onNotice }));
    if (new RegExp(LETTER, 'u').test(text)) return text;
    throw new Error(`${nameOf(file)}: the file has no words to learn from`);
  });
  return learnModel(texts.join('\n\n'));
}

/** The lines of standard input, each as soon as it has come. */
export function* readPhrases({
  encoding,
  dict,
  addDict,
  learn,
}: WordOptions & { learn?: string[] }): Generator<string> {
  // The flag may be meant for the files alone, and then must not garble phrases in UTF-8.
  const decoding = (dict ?? addDict ?? learn) ? { fallbackEncoding: encoding } : { encoding };
  try {
    yield* readLines(STDIN, { ...decoding, onNotice });
  } catch (cause) {
    throw withFlags(cause);
  }
}

/** What messages call a file. */
export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

function onNotice({ parts }: WordFileNotice): void {
  note(inFlags(parts));
}

function reading<Content>(file: string, read: (source: string | number) => Content): Content {
  try {
    return read(file === '-' ? STDIN : file);
  } catch (cause) {
    throw withFlags(cause);
  }
}

function withFlags(cause: unknown): Error {
  // The `RangeError` for options that conflict has parts too.
  const { parts } = cause as Partial<WordFileError>;
  return new Error(parts ? inFlags(parts) : (cause as Error).message, { cause });
}

/** A message of the reader, with a flag for each option that it names. */
function inFlags(parts: readonly MessagePart[]): string {
  return parts.map(wordPart).join('');
}

function wordPart(part: MessagePart): string {
  if (typeof part === 'string') return part;
  const flag = part.option === 'format' ? '--dict-format' : `--${part.option}`;
  return part.value === undefined ? flag : `${flag} ${part.value}`;
}
