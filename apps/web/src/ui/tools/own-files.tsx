// A person's own files: how each was read, and how to read it otherwise.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  cancelReading,
  lastRead,
  nowReading,
  type ReadFile,
  reading,
  removeFile,
} from '../../client/file-reading.js';
import {
  type GivenFile,
  givenFiles,
  isDictionary,
  removeSpareAffixes,
  spareAffixes,
} from '../../client/given-files.js';
import { field } from '../../state/store.js';
import { asSentence, countOf, quoted } from '../../wording.js';
import { passFocusTo } from '../common/focus.js';
import { Problem } from '../common/problem.js';
import { FileOptions } from './file-options.js';
import { RemoveFile } from './remove-file.js';

const addFile = field('addFile');

export function OwnFiles(): VNode {
  const given = givenFiles.value;
  const earlier = lastRead.value.filter(
    (read) => !given.some(({ file }) => file === read.given.file),
  );
  return (
    <>
      {reading.outcome.value.isPending && nowReading.value && <Reading {...nowReading.value} />}
      {spareAffixes.value.map((file) => (
        <div key={file} class="own-file">
          <p role="status">{quoted(file.name)} has only rules, and waits for its .dic file.</p>
          <RemoveFile file={file} onRemove={removeSpareAffixes} />
        </div>
      ))}
      {given.map((each) => (
        <OwnFile key={each.file} given={each} hasOptions />
      ))}
      {earlier.map((each) => (
        <OwnFile key={each.given.file} given={each.given} />
      ))}
    </>
  );
}

/** The reader does not say how far it has come, so the time shows that it is still at work. */
function Reading({ name, since }: { name: string; since: number }): VNode {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const cancel = (): void => {
    cancelReading();
    passFocusTo('.drop-zone input');
  };
  const seconds = Math.round((now - since) / 1000);
  return (
    <div class="own-file">
      <label class="download">
        Reading {quoted(name)}
        {seconds > 0 && `, ${seconds} s so far`}
        <progress />
      </label>
      <button type="button" class="quiet" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function OwnFile({ given, hasOptions }: { given: GivenFile; hasOptions?: boolean }): VNode {
  const { file } = given;
  const problem = reading.outcome.value.value?.get(given);
  const read = lastRead.value.find((each) => each.given.file === file);
  return (
    <fieldset class="own-file" aria-label={file.name}>
      <div role="status">
        {problem && (
          <Problem>
            {quoted(file.name)} could not be read. {problem}
          </Problem>
        )}
        {read && <Report {...read} />}
        {!read && !problem && <strong>{file.name}</strong>}
      </div>
      <RemoveFile file={file} onRemove={removeFile} />
      {hasOptions && (
        <FileOptions
          given={given}
          isHunspell={isDictionary(file) || Boolean(read?.report.isStemsOnly)}
        />
      )}
    </fieldset>
  );
}

function Report({ given, list, report }: ReadFile): VNode {
  const { size, hasCounts, sample } = report;
  const isFirst = !addFile.value && lastRead.value[0].list === list;
  const onCounts =
    hasCounts && !isFirst
      ? ['its counts do not rank anagrams, since they are on another scale than the first list’s']
      : [];
  return (
    <div class="report">
      <p>
        <strong>{given.file.name}</strong> has {countOf(size, 'word')},{' '}
        {hasCounts ? 'and says how common they are' : 'but does not say how common they are'}.
      </p>
      <p class="sample">
        {sample.join(' · ')}
        {sample.length < size && ' …'}
      </p>
      {[...report.notes, ...onCounts].map((note) => (
        <p key={note} class="hint">
          {asSentence(note)}
        </p>
      ))}
    </div>
  );
}
