/** Runs in a blank page: CodeMirror with no extension but wrapping, on the page's text, with the cursor at `‸`. */
import { EditorView } from '@codemirror/view';

const marked = document.querySelector('textarea')?.value ?? '';
const anchor = marked.indexOf('‸');
const editor = new EditorView({
  doc: marked.replace('‸', ''),
  selection: { anchor },
  scrollTo: EditorView.scrollIntoView(anchor, { y: 'center' }),
  extensions: [EditorView.lineWrapping, EditorView.theme({ '&': { height: '760px', width: '720px' } })],
  parent: document.body,
});
editor.focus();
