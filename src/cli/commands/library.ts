import { createInterface } from 'node:readline';
import { messageOf } from '../../document/stet-error.ts';
import { type Answer, jsonLine } from '../../service/hosts/library-lines.ts';
import { openProofreader } from '../../service/proofreader.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';

/** The other end of `src/library/checker-process.ts`. It ends when its input does. */
export async function run(): Promise<ExitCode> {
  const proofreader = openProofreader();
  const write = (answer: Answer): boolean => process.stdout.write(jsonLine(answer));
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, request } = JSON.parse(line) as { id: number; request: unknown };
    proofreader.check(request).then(
      (report) => write({ id, report }),
      (error: unknown) => write({ id, error: messageOf(error) }),
    );
  }
  await proofreader.close();
  return EXIT.ok;
}
