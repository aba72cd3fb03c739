import { PanelLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/icon-button.tsx';
import { setDesk } from '../state/desk.ts';

export function SidebarToggle(): ReactElement {
  const toggle = (): void => setDesk(({ sidebarToggled }) => ({ sidebarToggled: !sidebarToggled }));
  return <IconButton icon={PanelLeft} label="Show or hide the threads" onClick={toggle} />;
}
