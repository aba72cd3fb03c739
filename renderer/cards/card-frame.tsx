import type { ComponentProps, ReactElement } from 'react';
import { desk, setDesk } from '../state/desk.ts';

type Props = { activates: string; isActive: boolean } & ComponentProps<'article'>;

/** A click on a card, or the keyboard's focus in it, chooses it. */
export function CardFrame({ activates: id, isActive, className = '', ...rest }: Props): ReactElement {
  return (
    <article
      className={`card ${className}`}
      aria-current={isActive}
      tabIndex={-1}
      onClickCapture={() => setDesk({ active: { id, by: 'card' } })}
      onFocus={({ target }) =>
        target.matches(':focus-visible') &&
        desk().active?.id !== id &&
        setDesk({ active: { id, by: 'card' } })
      }
      {...rest}
    />
  );
}
