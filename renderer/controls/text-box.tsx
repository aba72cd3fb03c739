import { type KeyboardEvent, type ReactElement, useState } from 'react';

interface Props {
  label: string;
  /** What its button says. */
  action: string;
  initial?: string;
  placeholder?: string;
  /** It takes the focus, with its text selected or with the cursor after it. */
  focus?: 'all' | 'end';
  mayBeEmpty?: boolean;
  /** The text is kept if this resolves to `false`. */
  onSubmit(text: string): unknown;
  /** Without this, the buttons show only once there is some text. */
  onCancel?(): void;
}

/** A field on a card. Enter submits it, and Escape gives the keys back to the card. */
export function TextBox({
  label,
  action,
  initial = '',
  placeholder,
  focus,
  mayBeEmpty,
  onSubmit,
  onCancel,
}: Props): ReactElement {
  const [text, setText] = useState(initial);
  const [isBusy, setBusy] = useState(false);
  const isReady = !isBusy && (mayBeEmpty || text.trim() !== '');
  async function submit(): Promise<void> {
    setBusy(true);
    if ((await onSubmit(text)) !== false) setText('');
    setBusy(false);
  }
  const cancel = onCancel ?? (() => setText(''));
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const isEntered = event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing;
    if (!isEntered && event.key !== 'Escape') return;
    event.preventDefault();
    if (isEntered && !isReady) return;
    event.currentTarget.closest('article')?.focus();
    if (isEntered) void submit();
    else cancel();
  }
  return (
    <div className="text-box">
      <textarea
        aria-label={label}
        placeholder={placeholder}
        rows={1}
        autoFocus={focus !== undefined}
        value={text}
        onFocus={({ target }) =>
          focus &&
          text === initial &&
          target.setSelectionRange(focus === 'all' ? 0 : text.length, text.length)
        }
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
      />
      {(onCancel || text !== '') && (
        <div className="row">
          <button className="primary" disabled={!isReady} onClick={() => void submit()}>
            {action}
          </button>
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
    </div>
  );
}
