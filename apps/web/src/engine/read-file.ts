// Reading a person's own word file.
import { type WordFileError, type WordFileNotice, WordList } from '@x/wordlist';
import { inLabels } from '../file-labels.js';
import { hasLetters } from '../letters.js';
import { bytesOf } from './blobs.js';
import type { FileReport, OwnList, WordFile } from './protocol.js';

const SAMPLE_SIZE = 8;

export async function readFile(file: WordFile): Promise<{ list: OwnList; report: FileReport }> {
  const notices: WordFileNotice[] = [];
  const list = await parse(file, (notice) => notices.push(notice));
  if (!hasAny(list, hasLetters)) throw new Error('the file has no words');
  const length = Math.min(SAMPLE_SIZE, list.size);
  const report = {
    size: list.size,
    hasCounts: hasAny(list, (word) => list.frequency(word) !== undefined),
    sample: Array.from(
      { length },
      (_, at) => list.at(Math.floor((at * list.size) / length)) as string,
    ),
    notes: notices.map(({ parts }) => inLabels(parts)),
    isStemsOnly: notices.some(({ code }) => code === 'stemsOnly'),
  };
  return { list: report.hasCounts ? { file } : { canonical: new Blob([list.toString()]) }, report };
}

export async function openOwnList(list: OwnList): Promise<WordList> {
  return 'file' in list ? parse(list.file) : WordList.fromCanonical(await list.canonical.text());
}

/** An error is worded here, since its `parts` would be lost on the way out of the worker. */
async function parse(
  { content, affixes, ...options }: WordFile,
  onNotice?: (notice: WordFileNotice) => void,
): Promise<WordList> {
  const settings = { ...options, affixes: affixes && (await bytesOf(affixes)), onNotice };
  try {
    return WordList.parse(await bytesOf(content), settings);
  } catch (cause) {
    const { parts } = cause as Partial<WordFileError>;
    throw parts ? new Error(inLabels(parts), { cause }) : cause;
  }
}

function hasAny(list: WordList, test: (word: string) => boolean): boolean {
  for (const word of list) if (test(word)) return true;
  return false;
}
