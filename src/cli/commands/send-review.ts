import { linesLabel } from '../../document/pull-request.ts';
import { visibleLine, visibleText } from '../../document/words/visible-text.ts';
import type { OutgoingReview } from '../../service/contract.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { Format } from '../options.ts';
import { paint, printJson, printLines, tell } from '../print/output.ts';
import { withService } from '../with-service.ts';

const NOTHING_NEW = 'The pull request has all of this review already.';

function reviewLines({ title, address, review, replies }: OutgoingReview): string[] {
  const entry = (heading: string, body: string): string[] => [
    '',
    paint('bold', heading),
    ...visibleText(body)
      .split('\n')
      .map((line) => `  ${line}`),
  ];
  return [
    visibleLine(`${title} (${address})`),
    ...(review ? entry('The review', review.body) : []),
    ...(review?.comments ?? []).flatMap(({ path, start_line, line, body }) =>
      entry(`${path}, ${linesLabel({ first: start_line ?? line, last: line })}`, body),
    ),
    ...replies.flatMap(({ path, answers, body }) =>
      entry(`${path}, in reply to ${answers.slice(0, 80)}`, body),
    ),
  ];
}

export async function run(
  { confirm, format }: { confirm?: string; format: Format },
  thread: string,
): Promise<ExitCode> {
  if (confirm !== undefined) {
    const sent = await withService((service) => service.sendReview({ thread, seal: confirm }));
    if (format === 'json') printJson({ sent });
    else printLines([sent ? 'The review is sent.' : NOTHING_NEW]);
    return EXIT.ok;
  }
  const outgoing = await withService((service) => service.outgoingReview({ thread }));
  if (format === 'json') printJson(outgoing);
  else if (!outgoing.review && outgoing.replies.length === 0) printLines([NOTHING_NEW]);
  else {
    printLines(reviewLines(outgoing));
    tell(
      `\nNothing is sent yet. To send exactly this: stet pull-request send ${thread} --confirm ${outgoing.seal}`,
    );
  }
  return EXIT.ok;
}
