import type { VNode } from 'preact';
import {
  CLUE_SETTINGS,
  cleared,
  FILTER_SETTINGS,
  inForce,
  LABELS,
  type Setting,
} from '../../state/settings.js';
import { change, state } from '../../state/store.js';
import { Checkbox, Select, TextField } from '../common/fields.js';

const LIMITS = ['minWords', 'maxWords', 'minLength', 'maxLength'] as const;
const UP_TO_TWO = [
  ['0', 'None'],
  ['1', 'Exactly 1'],
  ['2', 'Exactly 2'],
] as const;

export function Filters(): VNode {
  return (
    <>
      <div class="fields">
        {LIMITS.map((name) => (
          <TextField
            key={name}
            name={name}
            placeholder={name.endsWith('Length') ? 'In letters' : 'Any number'}
            isNumber
          />
        ))}
      </div>
      <Checkbox name="noRepeats" />
      <Clear label="Clear the filters" settings={FILTER_SETTINGS} />
    </>
  );
}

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
      <Clear label="Clear the clue" settings={CLUE_SETTINGS} />
    </>
  );
}

function Clear({ label, settings }: { label: string; settings: readonly Setting[] }): VNode {
  const isClear = inForce(state.value, settings).length === 0;
  return (
    <button
      type="button"
      class="clear"
      aria-disabled={isClear}
      onClick={() => isClear || change(cleared(settings))}
    >
      {label}
    </button>
  );
}
