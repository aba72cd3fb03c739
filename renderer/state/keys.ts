import { redo, undo } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import type { MenuCommand } from '../../src/service/contract.ts';
import { platform } from '../platform/index.ts';
import { COMMANDS } from './commands.ts';
import { desk } from './desk.ts';

const ALL = Object.values(COMMANDS).flat();

function isTextField(element: Element | null): element is HTMLElement {
  const fields = 'textarea, select, input:not([type=checkbox], [type=radio]), [contenteditable=true]';
  return element?.matches(fields) ?? false;
}

/** On a layout with another script, a letter goes by its place on the keyboard. */
function nameOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const base = /^[^\p{sc=Latin}\P{L}]$/u.test(key) ? code.replace('Key', '') : key;
  const letter = /^[a-z]$/i.test(base);
  // AltGr, which some layouts need for brackets, comes as Control with Alt.
  if (altKey) return letter || base.length > 1 || /\d/.test(base) ? '' : base;
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${letter && shiftKey ? 'Shift+' : ''}${letter ? base.toLowerCase() : base}`;
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || desk().dialog) return;
  if (document.querySelector('.menu:popover-open')) return;
  const key = nameOf(event);
  const command = ALL.find(({ keys }) => keys.includes(key));
  if (!command) return;
  const fieldsOwn = !key.startsWith('Mod+') || key.endsWith('+z') || key === 'Mod+Enter';
  if (fieldsOwn && isTextField(document.activeElement)) return;
  event.preventDefault();
  command.run(key);
}

/** In a text field, the menu's Undo and Redo are the field's own. */
function onMenu(name: MenuCommand): void {
  const field = document.activeElement;
  if ((name === 'undo' || name === 'redo') && isTextField(field)) {
    const editor = field.isContentEditable ? EditorView.findFromDOM(field) : null;
    if (editor) (name === 'undo' ? undo : redo)(editor);
    else document.execCommand(name);
  } else {
    ALL.find(({ menu }) => menu === name)?.run('');
  }
}

export function listenForCommands(): void {
  window.addEventListener('keydown', onKey);
  platform.onMenu(onMenu);
}
