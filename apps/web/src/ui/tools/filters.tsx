import type { VNode } from 'preact';
import { LIMIT_LABELS } from '../../state/query.js';
import { countChanged, NO_CLUE, NO_FILTERS, type State } from '../../state/state.js';
import { change, state } from '../../state/store.js';
import { Checkbox, Select, TextField } from '../common/fields.js';

const LIMITS = Object.keys(LIMIT_LABELS) as (keyof typeof LIMIT_LABELS)[];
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
            label={LIMIT_LABELS[name]}
            placeholder={name.endsWith('Length') ? 'In letters' : 'Any number'}
            isNumber
          />
        ))}
      </div>
      <Checkbox name="noRepeats" label="No word twice" />
      <Clear label="Clear the filters" defaults={NO_FILTERS} />
    </>
  );
}

export function Clue(): VNode {
  const { blanks, spare } = state.value;
  return (
    <>
      <p class="hint">
        For crosswords and tile games. Give the lengths, or the letters that you know, with ? for
        each of the rest.
      </p>
      <div class="fields">
        <TextField name="lengths" label="Word lengths" placeholder="e.g. 5,4" />
        <TextField name="pattern" label="Known letters" placeholder="e.g. d???y r???" />
        <Select
          label="Blanks to add"
          value={String(blanks)}
          options={UP_TO_TWO}
          onChange={(value) => change({ blanks: Number(value) })}
        />
        <Select
          label="Letters to leave out"
          value={String(spare)}
          options={UP_TO_TWO}
          onChange={(value) => change({ spare: Number(value) })}
        />
      </div>
      <Clear label="Clear the clue" defaults={NO_CLUE} />
    </>
  );
}

function Clear({ label, defaults }: { label: string; defaults: Partial<State> }): VNode {
  const isClear = countChanged(state.value, defaults) === 0;
  return (
    <button
      type="button"
      class="clear"
      aria-disabled={isClear}
      onClick={() => isClear || change(defaults)}
    >
      {label}
    </button>
  );
}
