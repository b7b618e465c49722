// What is said beside any kind of results.
import { PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { fileNames, isListReplaced } from '../../client/file-reading.js';
import { downloads, failedDownload } from '../../client/network/downloads.js';
import { inForce, type Mistake, nameOf, type Setting } from '../../state/settings.js';
import { language, state } from '../../state/store.js';
import { asSentence, listOf, messageOf } from '../../wording.js';
import { clearing } from '../common/clearing.js';
import { Problem } from '../common/problem.js';

export function Notes({ notes }: { notes: readonly string[] }): VNode {
  return (
    <div role="status">
      {notes.map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
    </div>
  );
}

/** There is something to search for, but either a mistake or no words yet. */
export function NoSearch({ mistake }: { mistake: Mistake | undefined }): VNode {
  if (mistake) {
    return (
      <Problem remedies={mistake.settings.map((each) => clearing(each))}>
        {messageOf(mistake)}
      </Problem>
    );
  }
  const missing = downloads.value.find(({ content }) => !content.value)?.name;
  return (
    <p class="none hint">
      {failedDownload.value
        ? `There are no results without the ${missing}.`
        : `Waiting for the ${missing}…`}
    </p>
  );
}

/** Names those of some settings that are in force, though these results take no notice of them. */
export function Unused({ settings, by }: { settings: readonly Setting[]; by: string }): VNode {
  const names = listOf(inForce(state.value, settings).map(nameOf), 'or');
  return <Notes notes={names === '' ? [] : [asSentence(`${by} take no notice of ${names}`)]} />;
}

export function WordSource(): VNode | null {
  const files = fileNames.value;
  if (files === '') return null;
  const list = `the ${PAGE_TEXTS[language.value].englishName} list`;
  return (
    <p class="hint">
      {isListReplaced.value
        ? `Using ${files} in place of ${list}.`
        : `Using ${list} with ${files}.`}
    </p>
  );
}
