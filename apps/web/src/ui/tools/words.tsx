import { PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import {
  giveFiles,
  givenFile,
  lastRead,
  type OwnWords,
  ownWords,
  reading,
} from '../../client/own-file.js';
import { language } from '../../state/store.js';
import { asSentence, countOf } from '../../wording.js';
import { Checkbox } from '../common/fields.js';
import { Problem } from '../common/problem.js';
import { FileChooser } from './file-chooser.js';
import { FileOptions } from './file-options.js';

export function Words(): VNode {
  const given = givenFile.value;
  const { problem, isPending } = reading.outcome.value;
  const name = PAGE_TEXTS[language.value].englishName;
  return (
    <>
      {language.value === 'en' && (
        <fieldset disabled={ownWords.value !== undefined}>
          <legend class="hint">Add to the English list</legend>
          <Checkbox name="names" label="Names of people and places" />
          <Checkbox name="rare" label="Rarer words" />
        </fieldset>
      )}
      <FileChooser onFiles={giveFiles}>
        <strong>Choose a word file</strong> or drop one anywhere, to use in place of {name}. A plain
        list, CSV, JSON or a spelling dictionary will do. It never leaves your browser.
      </FileChooser>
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
      {lastRead.value && <Checkbox name="ownFile" label={`Use this file in place of ${name}`} />}
      {given && <FileOptions given={given} />}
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
