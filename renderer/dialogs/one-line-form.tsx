import { type FormEvent, type ReactElement, useState } from 'react';
import { TextField } from '../controls/text-field.tsx';

interface Props {
  label: string;
  hint?: string;
  initial?: string;
  button: string;
  onSubmit(text: string): unknown;
}

export function OneLineForm({ label, hint, initial = '', button, onSubmit }: Props): ReactElement {
  const [text, setText] = useState(initial);
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (text.trim() !== '') onSubmit(text.trim());
  }
  return (
    <form onSubmit={submit}>
      <TextField
        label={label}
        hint={hint}
        value={text}
        onText={setText}
        data-autofocus
        onFocus={({ target }) => target.select()}
      >
        <button className="primary" disabled={text.trim() === ''}>
          {button}
        </button>
      </TextField>
    </form>
  );
}

/** File managers put quotes round a path that they copy. */
export function typedPath(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, '$2');
}
