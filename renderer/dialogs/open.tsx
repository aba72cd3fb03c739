import { FileText, Folder, GitPullRequest } from 'lucide-react';
import type { ReactElement } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { platform } from '../platform/index.ts';
import { openDialog } from '../state/desk.ts';
import { openPicked } from '../state/opening.ts';
import { OneLineForm, typedPath } from './one-line-form.tsx';

export function OpenDialog(): ReactElement {
  return (
    <Dialog title="Review a post">
      <div className="row even">
        <button className="tile" onClick={() => void openPicked(platform.pick('files'))}>
          <FileText />
          Choose files…
        </button>
        <button className="tile" onClick={() => void openPicked(platform.pick('folder'))}>
          <Folder />
          Choose a folder…
        </button>
        <button className="tile" onClick={() => openDialog({ name: 'pull-request' })}>
          <GitPullRequest />A pull request…
        </button>
      </div>
      <OneLineForm
        label="Or a path on disk"
        hint="With a path, Stet can also see the blog’s images, links and house style, and saves in place."
        button="Open"
        onSubmit={(path) => openPicked(Promise.resolve({ paths: [typedPath(path)], loose: [] }))}
      />
    </Dialog>
  );
}
