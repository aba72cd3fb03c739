/** The close read's part in a check of the words. A command waits for it, and the app takes what there is. */
import type { CloseReadings } from '../../checks/prose/close/close-read.ts';
import type { ToRead } from '../../checks/prose/index.ts';
import type { CheckResult } from '../../document/finding.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';
import { messageOf } from '../../document/stet-error.ts';
import { counted } from '../../document/words/counted.ts';
import { ModelUnusable, takeBatch } from './close-reader.ts';
import { type Setup, untilStopped } from './setup.ts';

/** Large, as sentences of one length go through the model together. */
const BATCH_WORDS = 1200;
const NOT_SET_UP =
  'Only the quick pass was made, as the close read’s model is not set up. "stet set-up" gets it.';

export interface CloseResult extends CheckResult {
  /** Some of the post still awaits the close read. */
  isUnread?: boolean;
}

export function isQuick({ quick }: Setup['options']): boolean {
  return quick ?? !/^0?$/.test(process.env.STET_QUICK ?? '');
}

export function closeMode({ options, checkers }: Setup): 'off' | 'missing' | 'on' {
  if (isQuick(options)) return 'off';
  return checkers.reader.isSetUp() ? 'on' : 'missing';
}

export const WITHOUT_MODEL: CloseResult = { flags: [], notes: [NOT_SET_UP], isUnread: true };

function unreadNote(text: string, unread: ToRead[], all: number): string {
  const starts = lineStarts(text);
  const [from, to] = [unread[0]?.source.start, unread.at(-1)?.source.end].map(
    (at) => positionAt(starts, at ?? 0).line,
  );
  const where = from === to ? `in line ${from}` : `between lines ${from} and ${to}`;
  return `The close read has not reached ${unread.length} of ${counted(all, 'sentence')}, ${where}.`;
}

async function readNow({ checkers, cache, signal, onRead }: Setup, unread: ToRead[]): Promise<void> {
  const queue = [...new Map(unread.map((each) => [each.key, each])).values()].sort(
    (a, b) => a.words - b.words,
  );
  const wordsLeft = (): number => queue.reduce((sum, { words }) => sum + words, 1);
  for (const all = wordsLeft(); queue.length > 0; onRead?.(1 - wordsLeft() / all))
    await untilStopped(checkers.reader.read(takeBatch(queue, BATCH_WORDS), cache), signal);
}

export async function closeRead(
  setup: Setup,
  text: string,
  sentences: ToRead[],
): Promise<CloseResult & { readings: CloseReadings }> {
  const { checkers, cache, readLater } = setup;
  let readings = checkers.reader.known(sentences, cache);
  const unread = (): ToRead[] => sentences.filter(({ key }) => !readings[key]);
  try {
    if (setup.isInApp) readLater?.(unread());
    else if (unread().length > 0) {
      await readNow(setup, unread());
      readings = checkers.reader.known(sentences, cache);
    }
  } catch (error) {
    setup.signal.throwIfAborted();
    const said = [`The close read was not made: ${messageOf(error).replace(/\.$/, '')}.`];
    return {
      flags: [],
      readings,
      ...(error instanceof ModelUnusable ? { notes: said } : { notes: [], failures: said }),
    };
  }
  const left = unread();
  if (left.length === 0) return { flags: [], notes: [], readings };
  return { flags: [], notes: [unreadNote(text, left, sentences.length)], readings, isUnread: true };
}
