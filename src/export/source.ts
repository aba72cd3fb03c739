import { basename } from 'node:path';
import type { FileForm } from '../document/encoding.ts';
import type { ThreadView } from '../document/thread.ts';

export interface ExportSource {
  view: ThreadView;
  /** The form of the original's bytes. */
  form: FileForm;
  /** What Git calls the post. One that came as content alone has only its name. */
  pathInRepository?: string;
}

/** What is handed to an author names the post, and not the editor's folders. */
export function fileNameOf(view: ThreadView): string {
  return basename(view.path ?? view.name);
}
