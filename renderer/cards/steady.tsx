import { Component, type ReactNode, type RefObject } from 'react';

interface Props {
  scroller: RefObject<HTMLElement | null>;
  /** Names the cards that are listed. When it changes, cards have come or gone. */
  listing: string;
  /** When this changes, the reviewer has moved on, and the list may move too. */
  active: unknown;
  children: ReactNode;
}

interface Anchor {
  find(): HTMLElement | null;
  top: number;
  hadFocus: boolean;
}

/** In milliseconds: new cards are measured, and the others moved, over the next few frames. */
const SETTLING = 500;

/** Keeps the card under the reviewer's hand, or else the chosen one, where it is on screen as cards come and go. */
export class Steady extends Component<Props> {
  private release: (() => void) | undefined;

  override getSnapshotBeforeUpdate({ listing, active }: Props): Anchor | null {
    const list = this.props.scroller.current;
    if (!list || listing === this.props.listing || active !== this.props.active) return null;
    const frame = list.getBoundingClientRect();
    const chosen = (): HTMLElement | null => list.querySelector('.card[aria-current=true]');
    const card = list.querySelector<HTMLElement>('.card:hover') ?? chosen();
    const box = card?.getBoundingClientRect();
    if (!card || !box || box.bottom < frame.top || box.top > frame.bottom) return null;
    // A finding that gains its like is drawn anew, as the card of them all.
    return {
      find: card === chosen() ? chosen : () => card,
      top: box.top,
      hadFocus: card === document.activeElement,
    };
  }

  override componentDidUpdate({ active }: Props, _state: unknown, anchor: Anchor | null): void {
    if (anchor || active !== this.props.active) this.release?.();
    const list = this.props.scroller.current;
    if (!anchor || !list) return;
    if (anchor.hadFocus) anchor.find()?.focus({ preventScroll: true });
    const hold = (): void => {
      const card = anchor.find();
      const drift = card?.isConnected ? card.getBoundingClientRect().top - anchor.top : 0;
      if (Math.abs(drift) < 1) return;
      const wanted = list.scrollTop + drift;
      // A short list needs room below it, or it could not scroll that far.
      if (wanted > list.scrollHeight - list.clientHeight) list.dataset.roomy = 'true';
      list.scrollTop = wanted;
    };
    const observer = new MutationObserver(hold);
    const listening = new AbortController();
    const timer = setTimeout(() => this.release?.(), SETTLING);
    this.release = () => {
      observer.disconnect();
      listening.abort();
      clearTimeout(timer);
    };
    observer.observe(list, { subtree: true, childList: true, attributeFilter: ['style'] });
    list.addEventListener('wheel', this.release, { signal: listening.signal, passive: true });
    hold();
  }

  override componentWillUnmount(): void {
    this.release?.();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
