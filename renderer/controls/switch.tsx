import { type ReactElement, type ReactNode, useId } from 'react';

interface Props {
  children: ReactNode;
  hint?: string;
  on: boolean;
  disabled?: boolean;
  onChange(on: boolean): void;
}

export function Switch({ children, hint, on, disabled, onChange }: Props): ReactElement {
  const id = useId();
  return (
    <div className="switch">
      <label>
        <input
          type="checkbox"
          role="switch"
          checked={on}
          disabled={disabled}
          aria-describedby={hint && id}
          onChange={({ target }) => onChange(target.checked)}
        />
        {children}
      </label>
      {hint && <small id={id}>{hint}</small>}
    </div>
  );
}
