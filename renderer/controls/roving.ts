import type { KeyboardEvent } from 'react';

/** Moves the focus among a menu's items or a row of tabs with the arrow keys, Home and End. */
export function rove(
  event: KeyboardEvent<HTMLElement>,
  back: string,
  forward: string,
): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
  const at = items.indexOf(document.activeElement as HTMLElement);
  const index = { [back]: at - 1, [forward]: (at + 1) % items.length, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  event.stopPropagation();
  items.at(index)?.focus();
  return items.at(index);
}
