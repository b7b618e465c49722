// The word files that a person has given, whether or not they can be read.
import { batch, signal } from '@preact/signals';
import type { WordFile } from '../engine/protocol.js';
import { state } from '../state/store.js';

/** A file, and how its owner says to read it. */
export interface GivenFile extends Pick<WordFile, 'format' | 'column' | 'encoding'> {
  file: File;
  affixes?: File;
}

export const givenFiles = signal<readonly GivenFile[]>([]);
/** Affix files that wait for their dictionaries. */
export const spareAffixes = signal<readonly File[]>([]);

/** Affix files that came alone and went to a file in use. They may have been meant for its successor. */
let lentAffixes: readonly File[] = [];

const isAffixFile = ({ name }: File): boolean => /\.aff$/i.test(name);
const stemOf = ({ name }: File): string => name.replace(/\.[^.]*$/, '').toLowerCase();
export const isDictionary = ({ name }: File): boolean => /\.dic$/i.test(name);

/**
 * Word files take the place of those before, unless those are added to a language's list.
 * An .aff file goes with its .dic file, whichever comes first.
 */
export function giveFiles(files: readonly File[]): void {
  const wordFiles = files.filter((file) => !isAffixFile(file));
  const affixes = files.filter(isAffixFile);
  const isNew = wordFiles.length > 0;
  let spare = [
    ...affixes,
    ...spareAffixes.value.filter((old) => !affixes.some(({ name }) => name === old.name)),
  ];
  const given: readonly GivenFile[] = isNew
    ? wordFiles.map((file) => ({ file }))
    : givenFiles.value;
  const paired = given.map((each) => {
    const namesake = [...spare, ...(isNew ? lentAffixes : [])].find(
      (file) => stemOf(file) === stemOf(each.file),
    );
    // Names need not match where there is no doubt.
    const isOnlyPair =
      wordFiles.length === 1 &&
      (affixes.length === 1 || (isDictionary(each.file) && spare.length === 1));
    const match = namesake ?? (isOnlyPair ? spare[0] : undefined);
    spare = spare.filter((file) => file !== match);
    return match ? { ...each, affixes: match } : each;
  });
  const stays = ({ file }: GivenFile): boolean =>
    isNew && state.value.addFile && !wordFiles.some(({ name }) => name === file.name);
  const all = [...givenFiles.value.filter(stays), ...paired];
  lentAffixes = isNew ? [] : affixes.filter((file) => !spare.includes(file));
  batch(() => {
    spareAffixes.value = spare;
    if (all.some((each, at) => each !== givenFiles.value[at])) givenFiles.value = all;
  });
}

export function changeOptions(given: GivenFile, options: Partial<GivenFile>): void {
  if ('affixes' in options) lentAffixes = [];
  givenFiles.value = givenFiles.value.map((each) =>
    each === given ? { ...given, ...options } : each,
  );
}

export function removeSpareAffixes(file: File): void {
  spareAffixes.value = spareAffixes.value.filter((each) => each !== file);
}
