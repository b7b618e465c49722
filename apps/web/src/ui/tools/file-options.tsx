// How a person's own file is read, where the guess is wrong.
import type { WordFileFormat } from '@x/wordlist';
import type { VNode } from 'preact';
import { changeOptions, type GivenFile } from '../../client/given-files.js';
import { FORMATS, LABELS } from '../../file-labels.js';
import { AS_TYPED, Select } from '../common/fields.js';
import { FileChooser } from './file-chooser.js';
import { RemoveFile } from './remove-file.js';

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

export function FileOptions({
  given,
  isHunspell,
}: {
  given: GivenFile;
  isHunspell: boolean;
}): VNode {
  const change = (options: Partial<GivenFile>): void => changeOptions(given, options);
  return (
    <div class="file-options">
      <div class="fields">
        <Select
          label={LABELS.format}
          value={given.format ?? 'auto'}
          options={Object.entries(FORMATS)}
          onChange={(format) => change({ format: format as WordFileFormat })}
        />
        <label class="field">
          {LABELS.column}
          <input
            {...AS_TYPED}
            placeholder="Heading or number"
            defaultValue={String(given.column ?? '')}
            onChange={({ currentTarget }) => change({ column: toColumn(currentTarget.value) })}
          />
        </label>
      </div>
      <Select
        label={LABELS.encoding}
        value={given.encoding ?? ''}
        options={ENCODINGS}
        onChange={(encoding) => change({ encoding: encoding || undefined })}
      />
      {(isHunspell || given.affixes) && (
        <div class="own-file">
          <FileChooser onFiles={([affixes]) => change({ affixes })} isSingle>
            <strong>{LABELS.affixes}</strong>:{' '}
            {given.affixes?.name ?? 'choose the .aff file, for every form of each word'}
          </FileChooser>
          {given.affixes && (
            <RemoveFile file={given.affixes} onRemove={() => change({ affixes: undefined })} />
          )}
        </div>
      )}
    </div>
  );
}

function toColumn(typed: string): string | number | undefined {
  const text = typed.trim();
  return /^\d+$/.test(text) ? Number(text) : text || undefined;
}
