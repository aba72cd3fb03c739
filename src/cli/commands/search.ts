import { join, relative } from 'node:path';
import { StetError } from '../../document/stet-error.ts';
import { counted } from '../../document/words/counted.ts';
import { visibleLine } from '../../document/words/visible-text.ts';
import { realPath } from '../../service/proofreader.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import type { Format } from '../options.ts';
import { paint, printJson, printLines, showProgress, tell } from '../print/output.ts';
import { withService } from '../with-service.ts';

const SHOWN_LENGTH = 240;

export async function run(
  flags: { format: Format; limit: number; folder: string },
  query: string,
): Promise<ExitCode> {
  const { folder } = flags;
  if (query.trim() === '') throw new StetError('Say what to search for.');
  const found = await withService(async (service) => {
    showProgress('Reading the blog');
    for (;;) {
      const result = await service.searchArchive({ query, in: { folder }, limit: flags.limit, wait: 3 });
      if (result.unread === 0) return result;
      showProgress(`Reading the blog, once: ${counted(result.unread, 'passage')} to go`);
    }
  });
  const results = found.results.map((hit) => ({
    ...hit,
    path: join(folder, relative(realPath(folder), hit.path)),
  }));
  if (flags.format === 'json') printJson({ results, notes: found.notes });
  else {
    printLines(
      results.flatMap(({ path, title, passage }) => [
        `${paint('bold', title)}  ${paint('dim', path)}`,
        `  ${visibleLine(passage.length > SHOWN_LENGTH ? `${passage.slice(0, SHOWN_LENGTH)}…` : passage)}`,
      ]),
    );
    for (const note of [...(results.length === 0 ? ['No post was found.'] : []), ...found.notes]) tell(note);
  }
  return EXIT.ok;
}
