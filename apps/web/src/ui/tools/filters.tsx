import type { VNode } from 'preact';
import { FILTER_SETTINGS } from '../../state/settings.js';
import { Checkbox, TextField } from '../common/fields.js';
import { ClearButton } from './clear-button.js';

const LIMITS = ['minWords', 'maxWords', 'minLength', 'maxLength'] as const;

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
      <ClearButton label="Clear the filters" settings={FILTER_SETTINGS} />
    </>
  );
}
