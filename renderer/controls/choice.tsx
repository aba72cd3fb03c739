import { type ReactElement, useId } from 'react';

interface Props<T extends string> {
  label: string;
  names: Record<T, string>;
  value: T | null | undefined;
  /** What to call no choice at all, where that is allowed. */
  none?: string;
  onChange(value: T | undefined): void;
}

export function Choice<T extends string>({ label, names, value, none, onChange }: Props<T>): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value ?? ''}
        onChange={({ target }) => onChange((target.value as T) || undefined)}
      >
        {none && <option value="">{none}</option>}
        {Object.entries<string>(names).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
