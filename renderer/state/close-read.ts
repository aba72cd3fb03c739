/** Follows the close read, and tells it what the reviewer is looking at. */
import { create } from 'zustand';
import type { CloseReadState, Range } from '../../src/service/contract.ts';
import { ask } from './connection.ts';
import { desk, useDesk } from './desk.ts';
import { attempt } from './notices.ts';

const POLL_MS = 1000;
const SCROLL_RESTS_MS = 200;

export const useCloseRead = create<{ state: CloseReadState | null }>(() => ({ state: null }));

let visible: Range | undefined;
let polling: ReturnType<typeof setTimeout> | undefined;
let scrolling: ReturnType<typeof setTimeout> | undefined;

/** These calls only hurry things along, so one that is lost with the connection is not worth a notice. */
const ignore = (): undefined => undefined;

function attend(): void {
  const { shown: thread, active, view } = desk();
  if (thread && view?.isUnread)
    ask((service) => service.attend({ thread, visible, chosen: active?.id })).catch(ignore);
}

async function poll(): Promise<void> {
  const state = await ask((service) => service.closeRead()).catch(ignore);
  clearTimeout(polling);
  if (!state) return;
  if (state.models === 'ready' && useCloseRead.getState().state?.models !== 'ready') attend();
  useCloseRead.setState({ state });
  if (state.models === 'setting-up' || state.posts > 0) polling = setTimeout(() => void poll(), POLL_MS);
}

/** The draft's offsets are near enough to the original's to say what to read first. */
export function noteVisible({ from, to }: { from: number; to: number }): void {
  visible = { start: from, end: to };
  clearTimeout(scrolling);
  scrolling = setTimeout(attend, SCROLL_RESTS_MS);
}

export async function setUpModels(): Promise<void> {
  await attempt(() => ask((service) => service.setUpModels()));
  await poll();
}

export function followCloseRead(): void {
  useDesk.subscribe((now, before) => {
    if (now.shown !== before.shown) visible = undefined;
    const isNews = now.view?.thread !== before.view?.thread || now.view?.isUnread !== before.view?.isUnread;
    if (isNews || now.active?.id !== before.active?.id) attend();
    if (isNews) void poll();
  });
}
