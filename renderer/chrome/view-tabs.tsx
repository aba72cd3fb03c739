import { FoldVertical } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/icon-button.tsx';
import { rove } from '../controls/roving.ts';
import { Switch } from '../controls/switch.tsx';
import { tabsOf } from '../state/commands.ts';
import { type ShownThread, type Tab, useDesk } from '../state/desk.ts';
import { showTab } from '../state/review.ts';
import { setFolding, showSource } from '../state/settings.ts';

const TAB_NAMES: Record<Tab, string> = {
  post: 'Post',
  'side-by-side': 'Side by side',
  preview: 'Preview',
  clarity: 'Clarity',
  code: 'Code',
  history: 'History',
};

export function ViewTabs({ view }: { view: ShownThread }): ReactElement {
  const shown = useDesk((desk) => desk.tab);
  const folding = useDesk((desk) => desk.folding);
  const showsSource = useDesk((desk) => desk.showsSource);
  const isText = shown === 'post' || shown === 'side-by-side';
  return (
    <div className="view-tabs">
      <div
        role="tablist"
        aria-label="Views"
        onKeyDown={(event) => rove(event, 'ArrowLeft', 'ArrowRight')?.click()}
      >
        {tabsOf(view).map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            role="tab"
            aria-selected={tab === shown}
            aria-controls="view"
            tabIndex={tab === shown ? 0 : -1}
            onClick={() => void showTab(tab)}
          >
            {TAB_NAMES[tab]}
          </button>
        ))}
      </div>
      <span className="spacer" />
      {(isText || shown === 'history') && (
        <Switch on={showsSource} onChange={showSource}>
          Source
        </Switch>
      )}
      {isText && (
        <IconButton
          icon={FoldVertical}
          label="Fold unchanged text"
          aria-pressed={folding}
          onClick={() => setFolding(!folding)}
        />
      )}
    </div>
  );
}
