import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog, useDesk } from '../state/desk.ts';
import { chooseToOpen, openSample } from '../state/opening.ts';
import { SidebarToggle } from './sidebar-toggle.tsx';

export function Welcome(): ReactElement {
  const model = useDesk((desk) => desk.settings?.model);
  return (
    <main className="welcome">
      <div className="corner">
        <SidebarToggle />
      </div>
      <div className="drop-zone">
        <p className="specimen" aria-hidden="true">
          Every post <span className="struck">deservs</span>
          <span className="added">deserves</span> a second <span className="stet">reader</span>.
        </p>
        <h1>Drop a Markdown post here</h1>
        <p className="lead">
          Or a whole folder. Stet checks the words, the code and how the page will look, and saves only the
          changes that you let stand.
        </p>
        <div className="row">
          <button className="primary large" onClick={chooseToOpen}>
            Open
          </button>
          <button className="large" onClick={() => void openSample()}>
            Try the sample
          </button>
        </div>
        <button className="quiet" onClick={() => openDialog({ name: 'pull-request' })}>
          Open a pull request…
        </button>
      </div>
      <p className="promise">
        <Lock />
        {model?.enabled
          ? `The words of a post also go to ${model.name}, as you chose in Settings.`
          : 'Works offline. Your posts stay on this computer.'}
      </p>
    </main>
  );
}
