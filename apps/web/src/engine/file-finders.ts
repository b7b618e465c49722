import { Anagrams } from '@x/anagrams';
import { LANGUAGES, type LanguageCode } from '@x/languages';
import {
  type Elision,
  type ParseOptions,
  type WordFileError,
  type WordFileNotice,
  WordList,
} from '@x/wordlist';
import { inLabels } from '../file-labels.js';
import { readElisions } from './elision-file.js';
import type { FileReport, WordFile } from './protocol.js';

/** Half the library's default, since a page has several workers and may be on a phone. */
export const LIMITS = { maxMemory: 2 ** 29 };
const SAMPLE_SIZE = 8;

interface OpenFile {
  id: WordFile['id'];
  list: WordList;
  elisions: Elision[] | undefined;
  notices: WordFileNotice[];
  finders: Partial<Record<LanguageCode, Anagrams>>;
}

/** The last file is kept, since its finders have indexed its words. */
let kept: OpenFile | undefined;

export async function finderOfFile(file: WordFile, lang: LanguageCode): Promise<Anagrams> {
  const { list, elisions, finders } = await open(file);
  const language = { ...LANGUAGES[lang], words: () => list, elisions };
  finders[lang] ??= new Anagrams(list, { ...LIMITS, language });
  return finders[lang];
}

export async function reportOn(file: WordFile): Promise<FileReport> {
  const { list, notices } = await open(file);
  const length = Math.min(SAMPLE_SIZE, list.size);
  const sample = Array.from(
    { length },
    (_, at) => list.at(Math.floor((at * list.size) / length)) as string,
  );
  const hasCounts = sample.some((word) => list.frequency(word) !== undefined);
  const notes = notices.map(({ parts }) => inLabels(parts));
  const isStemsOnly = notices.some(({ code }) => code === 'stemsOnly');
  return { size: list.size, hasCounts, sample, notes, isStemsOnly };
}

async function open({ id, content, affixes, elisions, ...options }: WordFile): Promise<OpenFile> {
  if (kept?.id === id) return kept;
  const notices: WordFileNotice[] = [];
  const list = parse(await bytesOf(content), {
    ...options,
    affixes: affixes && (await bytesOf(affixes)),
    onNotice: (notice) => notices.push(notice),
  });
  kept = {
    id,
    list,
    elisions: elisions && readElisions(await elisions.text()),
    notices,
    finders: {},
  };
  return kept;
}

/** An error is worded here, since its `parts` would be lost on the way out of the worker. */
function parse(content: Uint8Array, options: ParseOptions): WordList {
  try {
    return WordList.parse(content, options);
  } catch (cause) {
    const { parts } = cause as Partial<WordFileError>;
    throw parts ? new Error(inLabels(parts), { cause }) : cause;
  }
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
