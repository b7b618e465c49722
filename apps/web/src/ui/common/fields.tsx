// Form controls that each show and change one part of the state.
import type { InputHTMLAttributes, TargetedInputEvent, VNode } from 'preact';
import { useId } from 'preact/hooks';
import { LABELS, type Labelled } from '../../state/settings.js';
import type { State } from '../../state/state.js';
import { change, state } from '../../state/store.js';
import { type } from '../../state/typing.js';

type KeyOf<Value> = { [Key in keyof State]: Value extends State[Key] ? Key : never }[keyof State];

/** Phones would correct names and half-typed words. */
export const AS_TYPED = {
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
} as const;

export function typedField(key: KeyOf<string>): InputHTMLAttributes {
  return {
    ...AS_TYPED,
    value: state.value[key],
    onInput({ currentTarget, isComposing }: TargetedInputEvent<HTMLInputElement>): void {
      type(key, currentTarget.value, isComposing);
    },
  };
}

interface TextProps {
  name: KeyOf<string> & Labelled;
  placeholder: string;
  isNumber?: boolean;
}

export function TextField({ name, placeholder, isNumber }: TextProps): VNode {
  return (
    <label class="field">
      {LABELS[name]}
      <input
        placeholder={placeholder}
        inputMode={isNumber ? 'numeric' : 'text'}
        {...typedField(name)}
      />
    </label>
  );
}

export function Checkbox({ name }: { name: KeyOf<boolean> & Labelled }): VNode {
  return (
    <Toggle
      label={LABELS[name]}
      isOn={state.value[name]}
      onChange={(isOn) => change({ [name]: isOn })}
    />
  );
}

interface ToggleProps {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}

export function Toggle({ label, isOn, onChange }: ToggleProps): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isOn}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  onChange(value: string): void;
}

export function Select({ label, value, options, onChange }: SelectProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
