import type { VNode } from 'preact';
import { givenFile, lastRead, type OwnWords, ownWords, reading } from '../../client/own-file.js';
import { asSentence, countOf } from '../../wording.js';
import { Checkbox, Select } from '../common/fields.js';
import { Problem } from '../common/problem.js';

const ENCODINGS = [
  ['', 'Automatic'],
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16, little-endian'],
  ['utf-16be', 'UTF-16, big-endian'],
  ...Object.entries({
    Arabic: ['windows-1256', 'iso-8859-6'],
    Baltic: ['windows-1257', 'iso-8859-4', 'iso-8859-13'],
    Celtic: ['iso-8859-14'],
    'Central European': ['windows-1250', 'iso-8859-2', 'iso-8859-16'],
    Chinese: ['gb18030', 'big5'],
    Cyrillic: ['windows-1251', 'koi8-r', 'koi8-u', 'iso-8859-5', 'ibm866', 'x-mac-cyrillic'],
    Greek: ['windows-1253', 'iso-8859-7'],
    Hebrew: ['windows-1255', 'iso-8859-8'],
    Japanese: ['shift_jis', 'euc-jp', 'iso-2022-jp'],
    Korean: ['euc-kr'],
    Nordic: ['iso-8859-10'],
    'South European': ['iso-8859-3'],
    Thai: ['windows-874'],
    Turkish: ['windows-1254'],
    Vietnamese: ['windows-1258'],
    Western: ['windows-1252', 'iso-8859-15', 'macintosh'],
  }).flatMap(([script, names]) => names.map((name) => [name, `${script} (${name})`] as const)),
] as const;

export function Words(): VNode {
  const given = givenFile.value;
  const { problem, isPending } = reading.outcome.value;
  const choose = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) givenFile.value = { file };
    // Or else the same file could not be chosen again, once it has been mended.
    input.value = '';
  };
  return (
    <>
      <fieldset disabled={ownWords.value !== undefined}>
        <legend class="hint">Add to the English list</legend>
        <Checkbox name="names" label="Names of people and places" />
        <Checkbox name="rare" label="Rarer words" />
      </fieldset>
      <label class="drop-zone">
        <strong>Choose a word file</strong> or drop one anywhere, to use in place of English. A
        plain list, CSV, JSON or a spelling dictionary will do. It never leaves your browser.
        <input type="file" class="unseen" onChange={({ currentTarget }) => choose(currentTarget)} />
      </label>
      {problem && (
        <Problem>
          “{given?.file.name}” could not be read. {problem}
        </Problem>
      )}
      <div role="status">
        {isPending ? (
          <p class="hint">Reading “{given?.file.name}”…</p>
        ) : (
          lastRead.value && <Report {...lastRead.value} />
        )}
      </div>
      {lastRead.value && <Checkbox name="ownFile" label="Use this file in place of English" />}
      {given && (
        <Select
          label="Encoding"
          value={given.encoding ?? ''}
          options={ENCODINGS}
          onChange={(encoding) => {
            givenFile.value = { file: given.file, encoding: encoding || undefined };
          }}
        />
      )}
    </>
  );
}

function Report({ name, report: { size, hasCounts, sample, notes } }: OwnWords): VNode {
  return (
    <div class="report">
      <p>
        <strong>{name}</strong> has {countOf(size, 'word')},{' '}
        {hasCounts ? 'and says how common they are' : 'but does not say how common they are'}.
      </p>
      <p class="sample">
        {sample.join(' · ')}
        {sample.length < size && ' …'}
      </p>
      {notes.map((note) => (
        <p key={note} class="hint">
          {asSentence(note)}
        </p>
      ))}
    </div>
  );
}
