import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react';

interface Props extends ComponentProps<'input'> {
  label: string;
  hint?: string;
  onText(text: string): void;
  /** Buttons that stand beside the field. */
  children?: ReactNode;
}

export function TextField({ label, hint, onText, children, ...rest }: Props): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="row">
        <input
          id={id}
          type="text"
          spellCheck={false}
          autoComplete="off"
          aria-describedby={hint && `${id}-hint`}
          onChange={({ target }) => onText(target.value)}
          {...rest}
        />
        {children}
      </div>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
