/** The author's answer, which comes as a Word file. */
import { checkAnswerSize, isAnswerFile } from '../../src/document/answer-file.ts';
import { toBase64 } from '../platform/base64.ts';
import { ask } from './connection.ts';
import { closeDialog, desk } from './desk.ts';
import { sendTyping } from './typing.ts';
import { attempt, dismissAll, tell } from './notices.ts';
import { receive } from './shown-thread.ts';
import { showThread } from './threads.ts';

async function take(file: File): Promise<void> {
  checkAnswerSize(file.size, file.name);
  const base64 = toBase64(new Uint8Array(await file.arrayBuffer()));
  await sendTyping();
  const shown = desk().shown ?? undefined;
  const { view, summary } = await ask((service) => service.importAnswer({ shown, name: file.name, base64 }));
  closeDialog();
  if (view.thread !== desk().shown) showThread(view.thread);
  receive(view);
  tell(summary);
}

/** Takes the files if all of them are answers, each into the thread that it was made from. */
export function takeAnswers(files: readonly File[]): boolean {
  if (files.length === 0 || !files.every(({ name }) => isAnswerFile(name))) return false;
  dismissAll();
  void (async () => {
    for (const file of files) await attempt(() => take(file));
  })();
  return true;
}
