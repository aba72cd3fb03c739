/** The feedback box, which the palette, the selection's menu and the offers all write to. */
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { FeedbackAction, FeedbackPreview } from '../../src/service/contract.ts';
import { desk, setDesk } from './desk.ts';
import { rangeOnScreen } from './notebook.ts';
import { sendFeedback } from './saving.ts';

const BLANK = '…';

export const useComposer = create<{ text: string; sent: { text: string; after: number } | null }>(() => ({
  text: '',
  sent: null,
}));

function box(): HTMLTextAreaElement | null {
  return document.querySelector('.composer textarea');
}

/** Words that the service does not take are put back in the box. */
export async function say(text: string): Promise<void> {
  const { text: typed } = useComposer.getState();
  useComposer.setState({
    text: typed === text ? '' : typed,
    sent: { text, after: desk().view?.conversation.length ?? 0 },
  });
  const isTaken = await sendFeedback(text.trim());
  useComposer.setState((now) => ({ text: isTaken ? now.text : now.text || text, sent: null }));
}

/** An offer stands in for what is in the box. */
export function takeOffer({ say: words, selection }: FeedbackPreview['offers'][number]): Promise<void> {
  useComposer.setState({ text: '' });
  setDesk({ selection: selection ? rangeOnScreen(selection) : null });
  return say(words);
}

export function hasBlank(text: string): boolean {
  return /(?:^|[ “])…(?:$|[ ”])/.test(text);
}

/** Selects the next blank to fill in, if there is one that is not selected already. */
export function selectBlank(): boolean {
  const field = box();
  const at = field && hasBlank(field.value) ? field.value.indexOf(BLANK, field.selectionEnd) : -1;
  if (at >= 0) field?.setSelectionRange(at, at + 1);
  return at >= 0;
}

export function wordsFor({ say: words, sayOfSelection }: FeedbackAction): string {
  const { selection, passage, view } = desk();
  if (!selection || !sayOfSelection) return words;
  // A selection grows to the whole of an edit that it cuts into, so a part of one is named by its words.
  const quote = passage?.quote.trim() ?? '';
  const isPartOfEdit = view?.findings.some(
    ({ start, end, status, replacement }) =>
      status !== 'rejected' &&
      start <= selection.start &&
      selection.end <= end &&
      replacement?.includes(quote) &&
      replacement.trim() !== quote,
  );
  return isPartOfEdit && quote !== ''
    ? sayOfSelection.replace(/\bthis\b/, () => `“${quote}”`)
    : sayOfSelection;
}

/** Sends an action, or puts it in the box if it needs more words. */
export function begin(action: FeedbackAction): void {
  const text = wordsFor(action);
  if (!hasBlank(text)) return void say(text);
  flushSync(() => useComposer.setState({ text }));
  box()?.focus();
  box()?.setSelectionRange(0, 0);
  selectBlank();
}
