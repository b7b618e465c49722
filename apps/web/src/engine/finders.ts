import { Anagrams } from '@x/anagrams';
import { type LoadedEnglish, lazyEnglishAnagrams } from '@x/anagrams/english-lazy';
import { WordList } from '@x/wordlist';
import { readModel, readTriples } from '@x/wordlist-en/readers';
import type { FileReport, Job, WordFile } from './protocol.js';

/** Half the library's default, since a page has several workers and may be on a phone. */
const LIMITS = { maxMemory: 2 ** 29 };
const SAMPLE_SIZE = 8;

const loaded: LoadedEnglish = {};
/** A finder is kept for as long as its words are in use, since it has indexed them. */
let kept: { key: string; finder: Anagrams } | undefined;

export async function finderFor({ words, model, triples }: Job): Promise<Anagrams> {
  if (model) loaded.model ??= readModel(await bytesOf(model));
  if (triples) loaded.triples ??= readTriples(await bytesOf(triples));
  const key = JSON.stringify(words);
  if (kept?.key === key) return kept.finder;
  if ('file' in words) return (await openFile(words.file)).finder;
  kept = { key, finder: lazyEnglishAnagrams(loaded, { ...words.english, ...LIMITS }) };
  return kept.finder;
}

/** Reads a word file, and keeps its finder for the searches that follow. */
export async function openFile(file: WordFile): Promise<{ finder: Anagrams; report: FileReport }> {
  const notes: string[] = [];
  const list = WordList.parse(await bytesOf(file.content), {
    encoding: file.encoding,
    onNote: (note) => notes.push(note),
  });
  const finder = new Anagrams(list, LIMITS);
  kept = { key: JSON.stringify({ file }), finder };

  const length = Math.min(SAMPLE_SIZE, list.size);
  const sample = Array.from(
    { length },
    (_, at) => list.at(Math.floor((at * list.size) / length)) as string,
  );
  const hasCounts = sample.some((word) => list.frequency(word) !== undefined);
  return { finder, report: { size: list.size, hasCounts, sample, notes } };
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}
