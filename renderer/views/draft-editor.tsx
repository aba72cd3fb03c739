import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Annotation, EditorState, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { DraftMap } from '../../src/document/edits.ts';
import { withLineEnd } from '../../src/document/lines.ts';
import { smallestChange } from '../post/markup.ts';
import { page } from '../post/page.ts';
import { takeOverFind } from '../post/review-pane.ts';
import { desk, type ShownThread, useDesk } from '../state/desk.ts';
import { draftOf, standingFixes } from '../state/draft.ts';
import { activeFinding } from '../state/findings.ts';
import { setHandEdit } from '../state/hand-edit.ts';
import { showTab } from '../state/review.ts';

const fromService = Annotation.define<boolean>();

function onUpdate({ docChanged, transactions, state }: ViewUpdate): void {
  const { view, handEdit } = desk();
  if (!view || !docChanged || transactions.some((each) => each.annotation(fromService))) return;
  const from = handEdit?.from ?? draftOf(view);
  const to = state.doc.toString();
  setHandEdit(view.thread, withLineEnd(from, '\n') === to ? null : { from, to });
}

function done(): boolean {
  void showTab('changes');
  document.getElementById('tab-changes')?.focus();
  return true;
}

function goToActive(editor: EditorView): void {
  const { view, handEdit } = desk();
  const finding = activeFinding();
  if (!view || !finding || handEdit) return;
  const { start } = new DraftMap(standingFixes(view.findings)).toDraft(finding);
  const anchor = Math.min(withLineEnd(draftOf(view).slice(0, start), '\n').length, editor.state.doc.length);
  editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
}

export function DraftEditor({ view }: { view: ShownThread }): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const typed = useDesk((state) => state.handEdit?.to);
  const active = useDesk((state) => state.active);
  const draft = useMemo(() => withLineEnd(draftOf(view), '\n'), [view.original, view.findings]);
  const text = typed ?? draft;
  const saved = view.status === 'saved';

  useEffect(() => {
    const extensions = [
      page(text, 'Draft'),
      lineNumbers({
        formatNumber: (line, { doc }) =>
          line <= doc.lines && doc.line(line).length === 0 ? '' : String(line),
      }),
      history(),
      keymap.of([
        { key: 'Escape', run: done },
        { key: 'Mod-Enter', run: done },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorState.readOnly.of(saved),
      EditorView.updateListener.of(onUpdate),
    ];
    const created = new EditorView({ doc: text, extensions, parent: parent.current ?? undefined });
    editor.current = created;
    // Whoever came by keyboard may only be passing through the views.
    if (document.activeElement?.matches('#tab-edit:not(:focus-visible)')) created.focus();
    const stop = takeOverFind(created);
    return () => {
      stop();
      created.destroy();
    };
  }, [saved]);

  useEffect(() => {
    const shown = editor.current?.state.doc.toString();
    const wanted = desk().handEdit?.to ?? draft;
    if (shown === undefined || shown === wanted) return;
    const annotations = [fromService.of(true), Transaction.addToHistory.of(false)];
    editor.current?.dispatch({ changes: smallestChange(shown, wanted), annotations });
  }, [text]);

  useEffect(() => {
    if (editor.current) goToActive(editor.current);
  }, [active]);

  return (
    <>
      <div className="view-bar">
        <span className="grow">
          {saved
            ? 'This is the post as it was saved.'
            : 'Type anywhere. Your edits become tracked changes, and are checked too.'}
        </span>
        {typed !== undefined && <button onClick={() => setHandEdit(view.thread, null)}>Discard</button>}
        <button onClick={done}>Done</button>
      </div>
      <div className="post" ref={parent} />
    </>
  );
}
