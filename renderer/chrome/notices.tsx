import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/icon-button.tsx';
import { useDesk } from '../state/desk.ts';
import { dismiss, useNotices } from '../state/notices.ts';

const CONNECTION_FAULTS = {
  connecting: null,
  open: null,
  lost: 'Stet has stopped. Your review is stored, and this window reconnects as soon as Stet is back.',
  unreachable: 'Stet cannot be reached. Start it, and open the whole address that it prints.',
};

export function NoticeList(): ReactElement {
  const notices = useNotices((state) => state.notices);
  const fault = CONNECTION_FAULTS[useDesk((desk) => desk.connection)];
  return (
    <div className="notices" aria-live="polite">
      {fault && (
        <p className="notice" role="alert">
          <span className="spinner" />
          <span>{fault}</span>
        </p>
      )}
      {notices.map((notice) => (
        <p
          key={notice.text}
          className={`notice ${notice.kind}`}
          role={notice.kind === 'fault' ? 'alert' : 'status'}
        >
          <span>{notice.text}</span>
          <IconButton icon={X} label="Hide this message" onClick={() => dismiss(notice)} />
        </p>
      ))}
    </div>
  );
}

/** A dialog shuts out the rest of the window, so while one is open it shows the notices itself. */
export function Notices(): ReactElement | null {
  return useDesk((desk) => desk.dialog) ? null : <NoticeList />;
}
