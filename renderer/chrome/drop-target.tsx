import { type ChangeEvent, type ReactElement, useEffect, useState } from 'react';
import { platform } from '../platform/index.ts';
import { takeAnswers } from '../state/answer.ts';
import { openPicked } from '../state/opening.ts';

function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = [...(target.files ?? [])];
  target.value = '';
  if (files.length > 0 && !takeAnswers(files)) void openPicked(platform.fromInput(files));
}

/** The whole window takes a drop, whatever it shows. */
export function DropTarget(): ReactElement {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    function on(
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      handle: (event: DragEvent, data: DataTransfer) => void,
    ): void {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        // The editor would otherwise paste a dropped file into the draft.
        event.stopPropagation();
        handle(event, event.dataTransfer);
      };
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    }
    let depth = 0;
    on('dragenter', () => setOver(++depth > 0));
    on('dragleave', () => setOver((depth = Math.max(0, depth - 1)) > 0));
    on('dragover', (_, data) => (data.dropEffect = 'copy'));
    on('drop', (_, data) => {
      depth = 0;
      setOver(false);
      if (!takeAnswers([...data.files])) void openPicked(platform.fromDrop(data));
    });
    return () => listening.abort();
  }, []);
  return (
    <>
      <input aria-label="Posts to review" type="file" multiple hidden onChange={onChosen} />
      {over && (
        <div className="drop-veil">
          <p>Drop to review</p>
        </div>
      )}
    </>
  );
}
