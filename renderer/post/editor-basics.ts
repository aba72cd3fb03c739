import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { markdownLook } from './markdown-look.ts';

/** What every view of a post's source has. Control and direction characters are shown, never obeyed. */
export function editorBasics(text: string, label: string): Extension {
  return [
    markdownLook(text),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    highlightSpecialChars({ addSpecialChars: /[\u202a-\u202e\u2060\u2066-\u2069]/g }),
    search({ top: true, scrollToMatch: (match) => EditorView.scrollIntoView(match, { y: 'center' }) }),
    EditorState.phrases.of({
      next: 'Next',
      previous: 'Previous',
      'match case': 'Match case',
      'by word': 'Whole words',
      replace: 'Replace',
      'replace all': 'Replace all',
    }),
    keymap.of(searchKeymap),
  ];
}
