import { create } from 'zustand';
import { messageOf } from '../../src/document/stet-error.ts';

export interface Notice {
  text: string;
  kind: 'news' | 'fault';
}

const NEWS_LASTS = 6000;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each !== notice) }));
}

/** A new try makes the faults of the last one stale. */
export function dismissAll(): void {
  useNotices.setState({ notices: [] });
}

/** News goes away by itself; a fault stays until it is dismissed. */
export function tell(text: string, kind: Notice['kind'] = 'news'): void {
  const notice = { text, kind };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((each) => each.text !== text).slice(-2), notice],
  }));
  if (kind === 'news') setTimeout(() => dismiss(notice), NEWS_LASTS);
}

/** Runs an action, and shows its fault if it has one. */
export async function attempt<T>(action: () => Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    tell(messageOf(error), 'fault');
    return undefined;
  }
}
