import type { VNode } from 'preact';
import { CLUE_SETTINGS, LABELS } from '../../state/settings.js';
import { change, state } from '../../state/store.js';
import { Checkbox, Select, TextField } from '../common/fields.js';
import { ClearButton } from './clear-button.js';

const UP_TO_TWO = [
  ['0', 'None'],
  ['1', 'Exactly 1'],
  ['2', 'Exactly 2'],
] as const;

export function Clue(): VNode {
  return (
    <>
      <p class="hint">
        For crosswords and tile games. Paste a whole clue, or give the letters that you know, with ?
        for each of the rest. With no phrase, any letters may fill them.
      </p>
      <TextField name="clue" placeholder="e.g. Fruit in some ripe area (4)" />
      <div class="fields">
        <TextField name="lengths" placeholder="e.g. 5,4" />
        <TextField name="pattern" placeholder="e.g. d???y r???" />
        {(['blanks', 'spare'] as const).map((name) => (
          <Select
            key={name}
            label={LABELS[name]}
            value={String(state.value[name])}
            options={UP_TO_TWO}
            onChange={(value) => change({ [name]: Number(value) })}
          />
        ))}
      </div>
      <Checkbox name="oneWord" />
      <ClearButton label="Clear the clue" settings={CLUE_SETTINGS} />
    </>
  );
}
