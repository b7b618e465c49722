// Form controls that each show and change one part of the state.
import type { InputHTMLAttributes, TargetedInputEvent, VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { State } from '../../state/state.js';
import { change, state, type } from '../../state/store.js';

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

interface Labelled<Value> {
  name: KeyOf<Value>;
  label: string;
}

export function TextField({
  name,
  label,
  placeholder,
  isNumber,
}: Labelled<string> & { placeholder: string; isNumber?: boolean }): VNode {
  return (
    <label class="field">
      {label}
      <input
        placeholder={placeholder}
        inputMode={isNumber ? 'numeric' : 'text'}
        {...typedField(name)}
      />
    </label>
  );
}

export function Checkbox({ name, label }: Labelled<boolean>): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={state.value[name]}
        onChange={({ currentTarget }) => change({ [name]: currentTarget.checked })}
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
