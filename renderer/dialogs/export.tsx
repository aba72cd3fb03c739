import { type ReactElement, useRef } from 'react';
import type { ExportKind } from '../../src/service/contract.ts';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { takeAnswers } from '../state/answer.ts';
import { openDialog, useDesk } from '../state/desk.ts';
import { tell } from '../state/notices.ts';
import { exportAs } from '../state/saving.ts';
import '../styles/author.css';

type Offer = [ExportKind, name: string, about: string];

const FOR_THE_AUTHOR: Offer[] = [
  ['docx', 'Word file', 'Tracked changes and comments, to answer in Word or Google Docs.'],
  ['report', 'Report for the author', 'A page with the comments, and each change with its reason.'],
];

const OTHERS: Offer[] = [
  ['markdown', 'Markdown', 'The draft, exactly as a save would write it.'],
  ['html', 'Web page', 'The preview, as one self-contained file.'],
  ['patch', 'Patch', 'The changes alone, for git apply.'],
  ['github', 'GitHub review', 'Suggestions and comments, as JSON for GitHub’s API.'],
  ['record', 'Record', 'Every edit and decision, which stet verify can replay.'],
];

function offer([kind, name, about]: Offer): ReactElement {
  return (
    <Closing key={kind} action={() => exportAs(kind)}>
      <strong>{name}</strong> <small>{about}</small>
    </Closing>
  );
}

function TakeAnswer(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  function onChosen(files: File[]): void {
    if (files.length > 0 && !takeAnswers(files)) tell('The answer must be a Word file (.docx).', 'fault');
  }
  return (
    <>
      <button onClick={() => input.current?.click()}>
        <strong>Take the author’s answer…</strong>{' '}
        <small>Choose their Word file, or drop it on the window.</small>
      </button>
      <input
        ref={input}
        aria-label="The author’s Word file"
        type="file"
        accept=".docx"
        hidden
        onChange={({ target }) => {
          onChosen([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}

export function ExportDialog(): ReactElement {
  const thread = useDesk((desk) => desk.shown) ?? '';
  const { value: pullRequest } = useAnswer((service) => service.pullRequestOf({ thread }), thread);
  return (
    <Dialog title="Export" wide>
      <div className="offers">
        <section className="options">
          <h3>With the author</h3>
          {FOR_THE_AUTHOR.map(offer)}
          <TakeAnswer />
          {pullRequest && (
            <button onClick={() => openDialog({ name: 'send-review' })}>
              <strong>Send to the pull request…</strong> <small>You read all of it first.</small>
            </button>
          )}
        </section>
        <section className="options">
          <h3>As a file</h3>
          {OTHERS.map(offer)}
        </section>
      </div>
    </Dialog>
  );
}
