import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { NoticeList } from '../chrome/notices.tsx';
import { closeDialog } from '../state/desk.ts';
import { IconButton } from './icon-button.tsx';

interface Props {
  title: string;
  wide?: boolean;
  children: ReactNode;
  /** The buttons at its foot. */
  actions?: ReactNode;
}

/** The focus starts on the element with `data-autofocus`, or else on the text: never on a button that consents. */
export function Dialog({ title, wide, children, actions }: Props): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    (
      dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog?.querySelector<HTMLElement>('.body')
    )?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={wide ? 'wide' : ''}
      aria-labelledby={id}
      closedby="any"
      onCancel={closeDialog}
      onClose={closeDialog}
    >
      <div className="head">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </div>
      <div className="body" tabIndex={0}>
        {children}
      </div>
      <NoticeList />
      {actions && <div className="actions">{actions}</div>}
    </dialog>
  );
}

/** A button that closes the dialog and then acts. */
export function Closing(props: {
  className?: string;
  action?(): unknown;
  children: ReactNode;
}): ReactElement {
  function onClick(): void {
    closeDialog();
    props.action?.();
  }
  return (
    <button type="button" className={props.className} onClick={onClick}>
      {props.children}
    </button>
  );
}
