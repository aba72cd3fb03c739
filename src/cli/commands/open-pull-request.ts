import { EXIT, type ExitCode } from '../exit-codes.ts';
import { type CheckFlags, type Format, reviewOptionsOf } from '../options.ts';
import { printJson, printLines, tell, warn } from '../print/output.ts';
import { tableLines } from '../print/table.ts';
import { withService } from '../with-service.ts';

export async function run(flags: CheckFlags & { format: Format }, address: string): Promise<ExitCode> {
  const { threads, errors } = await withService(async (service) => {
    const opened = await service.openPullRequest({ address, options: reviewOptionsOf(flags) });
    const views = [];
    for (const { thread, status } of opened.threads)
      views.push(await (status === 'saved' ? service.thread({ thread }) : service.proceed({ thread })));
    return { ...opened, threads: views };
  });
  for (const { message } of errors) warn(message);
  if (flags.format === 'json') {
    const entries = threads.map(({ thread, name, status, findings, comments }) => ({
      thread,
      path: name,
      status,
      findings,
      comments,
    }));
    printJson({ threads: entries, errors });
  } else if (threads[0]) {
    const rows = threads.map(({ thread, status, findings, comments, name }) => [
      thread,
      status,
      String(findings.length),
      String(comments.length),
      name,
    ]);
    printLines(tableLines(['Thread', 'Status', 'Findings', 'Comments', 'Post'], rows));
    tell(`Go through each with "stet resume THREAD". Then: stet pull-request send ${threads[0].thread}`);
  }
  return errors.length > 0 || threads.some(({ status }) => status === 'failed') ? EXIT.failed : EXIT.ok;
}
