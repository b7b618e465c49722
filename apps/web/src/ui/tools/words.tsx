import { LANGUAGES, PAGE_TEXTS } from '@x/languages';
import type { VNode } from 'preact';
import { isListReplaced, lastRead } from '../../client/file-reading.js';
import { giveFiles } from '../../client/given-files.js';
import { change, state } from '../../state/store.js';
import { Checkbox, TextField, Toggle } from '../common/fields.js';
import { FileChooser } from './file-chooser.js';
import { OwnFiles } from './own-files.js';

export function Words(): VNode {
  const { lang } = state.value;
  const name = PAGE_TEXTS[lang].englishName;
  return (
    <>
      {lang === 'en' || LANGUAGES[lang].hasRare ? (
        <fieldset disabled={isListReplaced.value}>
          <legend class="hint">Add to the {name} list</legend>
          {lang === 'en' && <Checkbox name="names" />}
          <Checkbox name="rare" />
        </fieldset>
      ) : (
        <p class="hint">
          {name} has no list of rarer words here, but you can add a spelling dictionary.
        </p>
      )}
      <FileChooser onFiles={giveFiles}>
        <strong>Choose a word file</strong> or drop one anywhere, to add to {name} or use in its
        place. To use several, give them together. A plain list, CSV, JSON or a spelling dictionary
        will do. It never leaves your browser.
      </FileChooser>
      {lastRead.value.length > 0 && <FileUse language={name} />}
      <OwnFiles />
      <TextField name="keepLetters" placeholder="e.g. åäö, which would count as aao" />
    </>
  );
}

/** With neither box ticked, the files are not used. */
function FileUse({ language }: { language: string }): VNode {
  const { ownFile, addFile } = state.value;
  const files = lastRead.value.length === 1 ? 'this file' : 'these files';
  return (
    <div>
      <Toggle
        label={`Use ${files} in place of ${language}`}
        isOn={ownFile && !addFile}
        onChange={(isOn) => change({ ownFile: isOn, addFile: false })}
      />
      <Toggle
        label={`Add ${files} to ${language}`}
        isOn={ownFile && addFile}
        onChange={(isOn) => change({ ownFile: isOn, addFile: isOn })}
      />
    </div>
  );
}
