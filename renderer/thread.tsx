import type { ReactElement } from 'react';
import { Margin } from './cards/margin.tsx';
import { Banners } from './chrome/banners.tsx';
import { Header } from './chrome/header.tsx';
import { StatusBar } from './chrome/status-bar.tsx';
import { ViewTabs } from './chrome/view-tabs.tsx';
import { Boundary } from './controls/boundary.tsx';
import { type ShownThread, type Tab, useDesk } from './state/desk.ts';
import { Clarity } from './views/clarity.tsx';
import { CodeResults } from './views/code-results.tsx';
import { History } from './views/history.tsx';
import { PostEditor } from './views/post-editor.tsx';
import { Preview } from './views/preview.tsx';
import { SideBySide } from './views/side-by-side.tsx';

function View({ tab, view }: { tab: Tab; view: ShownThread }): ReactElement {
  switch (tab) {
    case 'post':
      return <PostEditor view={view} />;
    case 'side-by-side':
      return <SideBySide view={view} />;
    case 'preview':
      return <Preview view={view} />;
    case 'clarity':
      return <Clarity view={view} />;
    case 'code':
      return <CodeResults view={view} />;
    case 'history':
      return <History view={view} />;
  }
}

export function Thread(): ReactElement {
  const view = useDesk((desk) => desk.view);
  const tab = useDesk((desk) => desk.tab);
  if (!view) return <main className="thread" aria-busy="true" />;
  return (
    <main className="thread">
      <Header view={view} />
      <div className="workspace">
        <div className="stage">
          <ViewTabs view={view} />
          <Banners view={view} />
          <div className="view" id="view" role="tabpanel" aria-labelledby={`tab-${tab}`}>
            <Boundary key={tab}>
              <View tab={tab} view={view} />
            </Boundary>
          </div>
        </div>
        {tab !== 'history' && <Margin view={view} />}
      </div>
      <StatusBar view={view} />
    </main>
  );
}
