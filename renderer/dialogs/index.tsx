import type { ReactElement } from 'react';
import { useDesk } from '../state/desk.ts';
import { ChecksDialog } from './checks.tsx';
import { DeleteCommentDialog } from './comment.tsx';
import { ExportDialog } from './export.tsx';
import { OpenDialog } from './open.tsx';
import { PaletteDialog } from './palette.tsx';
import { PullRequestDialog } from './pull-request.tsx';
import { RunCodeDialog } from './run-code.tsx';
import {
  EncodingDialog,
  FileChangedDialog,
  InPlaceDialog,
  RestoreDialog,
  SaveAsDialog,
  UndecidedDialog,
} from './saving.tsx';
import { SendReviewDialog } from './send-review.tsx';
import { SettingsDialog } from './settings.tsx';
import { ShortcutsDialog } from './shortcuts.tsx';
import { SinceDialog } from './since.tsx';
import { StepsDialog } from './steps.tsx';
import { DeleteDialog, RenameDialog } from './thread.tsx';

export function Dialogs(): ReactElement | null {
  const dialog = useDesk((desk) => desk.dialog);
  const view = useDesk((desk) => desk.dialog && desk.view);
  switch (dialog?.name) {
    case undefined:
      return null;
    case 'open':
      return <OpenDialog />;
    case 'palette':
      return <PaletteDialog />;
    case 'settings':
      return <SettingsDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'rename':
      return <RenameDialog thread={dialog.thread} />;
    case 'delete':
      return <DeleteDialog thread={dialog.thread} />;
    case 'delete-comment':
      return <DeleteCommentDialog comment={dialog.comment} />;
    case 'undecided':
      return view && <UndecidedDialog view={view} go={dialog.go} />;
    case 'export':
      return <ExportDialog />;
    case 'pull-request':
      return <PullRequestDialog />;
    case 'send-review':
      return view && <SendReviewDialog view={view} />;
    case 'since':
      return view && <SinceDialog view={view} />;
    case 'in-place':
      return <InPlaceDialog />;
    case 'restore':
      return <RestoreDialog />;
    case 'file-changed':
      return <FileChangedDialog handle={dialog.handle} />;
    case 'steps':
      return view && <StepsDialog view={view} />;
    case 'checks':
      return view && <ChecksDialog view={view} />;
    case 'run-code':
      return view && <RunCodeDialog view={view} />;
    case 'save-as':
      return view && <SaveAsDialog view={view} />;
    case 'encoding':
      return view && <EncodingDialog view={view} />;
  }
}
