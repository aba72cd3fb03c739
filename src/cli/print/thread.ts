/** Where a thread stands, after `review` or `resume`. */
import type { Obstacle, ThreadStatus, ThreadView } from '../../service/contract.ts';
import { counted } from '../../document/words/counted.ts';
import { visibleLine, visibleText } from '../../document/words/visible-text.ts';
import { isOnWholePost } from '../../document/comments.ts';
import { lineStarts, positionAt } from '../../document/lines.ts';
import { isFix } from '../../document/finding.ts';
import type { Format } from '../options.ts';
import { diffLines } from './diff.ts';
import { proposalOf, tally } from './findings.ts';
import { paint, printJson, printLines, warn } from './output.ts';

/** To a script, any thread that can be resumed is `paused`. `state` tells the kinds apart. */
export function statusFields(state: ThreadStatus): {
  status: 'paused' | 'saved' | 'failed';
  state: ThreadStatus;
} {
  return { status: state === 'saved' || state === 'failed' ? state : 'paused', state };
}

const WAYS_TO_SAVE: Record<Obstacle['kind'], string> = {
  changed: '--save',
  missing: '--save-as PATH',
  unwritable: '--save-as PATH',
  encoding: '--save --utf8',
};

function closingLines(view: ThreadView): string[] {
  const { thread, status, obstacle } = view;
  const post = view.path ?? view.name;
  const standing = view.findings.filter((finding) => finding.status !== 'rejected');
  const resume = `  stet resume ${thread}`;
  if (status === 'saved') {
    return [paint('bold', `Saved ${post} with ${counted(standing.filter(isFix).length, 'change')}.`)];
  }
  if (view.pausedAt !== 'review') {
    return [
      paint(
        'bold',
        `Thread ${thread} ${status === 'failed' ? 'failed' : 'has not reached the review'}. To go on:`,
      ),
      resume,
    ];
  }
  const found = view.findings.length === 0 ? 'No findings' : tally(standing);
  return [
    paint('bold', `${found} in ${post}${view.failures.length > 0 ? ', but a check failed' : ''}.`),
    `Thread ${thread} is paused, and nothing is saved yet. To go on:`,
    ...(view.findings.length > 0 ? [`${resume} --reject ID`] : []),
    `${resume} --feedback "TEXT"`,
    `${resume} ${obstacle ? WAYS_TO_SAVE[obstacle.kind] : '--save'}`,
  ];
}

function commentLines({ comments, original }: ThreadView): string[] {
  const starts = lineStarts(original);
  return comments
    .filter(({ resolved }) => !resolved)
    .flatMap((comment) => {
      const { line } = positionAt(starts, comment.start);
      const quote = comment.quote.replace(/\s+/g, ' ');
      const place = isOnWholePost(comment) ? 'the whole post' : `line ${line}, “${quote}”`;
      const said = [comment, ...comment.replies].flatMap(({ author, text }) =>
        `${author}: ${text}`.split('\n'),
      );
      return [
        paint('bold', visibleLine(`Comment on ${place}`)),
        ...said.map((each) => `  ${visibleLine(each)}`),
        '',
      ];
    });
}

function threadLines(view: ThreadView, reply: string | undefined): string[] {
  const lost = view.lost.map((finding) => `No longer applies, as the file changed: ${proposalOf(finding)}`);
  const remarks = [...lost, ...view.notes.map((note) => `Note: ${note}`)].map((line) => paint('dim', line));
  return [
    ...(view.status === 'saved' ? [] : diffLines(view)),
    ...commentLines(view),
    ...(remarks.length > 0 ? [...remarks, ''] : []),
    ...(reply === undefined ? [] : [...visibleText(reply).split('\n').map(visibleLine), '']),
    ...closingLines(view),
  ];
}

export function printThread(view: ThreadView, format: Format, reply?: string): void {
  const { thread, path, draft, findings, notes, failures, obstacle, lost, blocks, tokens, error } = view;
  if (format === 'text') printLines(threadLines(view, reply));
  else {
    const status = statusFields(view.status);
    printJson({
      thread,
      path,
      ...status,
      draft,
      findings,
      comments: view.comments,
      notes,
      failures,
      reply,
      obstacle,
      lost,
      blocks,
      tokens,
      error: error ?? undefined,
    });
  }
  for (const fault of new Set(error === null ? failures : [...failures, error])) warn(fault);
}
