import { type ReactElement, useEffect, useSyncExternalStore } from 'react';
import { DropTarget } from './chrome/drop-target.tsx';
import { Notices } from './chrome/notices.tsx';
import { Sidebar } from './chrome/sidebar.tsx';
import { Welcome } from './chrome/welcome.tsx';
import { Dialogs } from './dialogs/index.tsx';
import { useDesk } from './state/desk.ts';
import { NARROW } from './state/threads.ts';
import { Thread } from './thread.tsx';

function watchWidth(onChange: () => void): () => void {
  NARROW.addEventListener('change', onChange);
  return () => NARROW.removeEventListener('change', onChange);
}

export function App(): ReactElement {
  const shown = useDesk((desk) => desk.shown);
  const name = useDesk((desk) => desk.view?.name);
  const narrow = useSyncExternalStore(watchWidth, () => NARROW.matches);
  const sidebar = useDesk((desk) => desk.sidebarToggled) === narrow;
  useEffect(() => {
    document.title = name ? `${name} – Stet` : 'Stet';
  }, [name]);
  return (
    <div className="app">
      {sidebar && <Sidebar />}
      {shown ? <Thread key={shown} /> : <Welcome />}
      <DropTarget />
      <Dialogs />
      <Notices />
    </div>
  );
}
