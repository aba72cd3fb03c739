import type { MenuCommand } from '../../src/service/contract.ts';
import { platform } from '../platform/index.ts';
import { COMMANDS } from './commands.ts';
import { desk } from './desk.ts';

const ALL = Object.values(COMMANDS).flat();

/** A field with an undo of its own. The post's undo is the thread's. */
function isTextField(element: Element | null): boolean {
  const fields = 'textarea, select, input:not([type=checkbox], [type=radio])';
  return element?.matches(fields) ?? false;
}

/** On a layout with another script, a letter goes by its place on the keyboard. */
function nameOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const base = /^[^\p{sc=Latin}\P{L}]$/u.test(key) ? code.replace('Key', '') : key;
  const letter = /^[a-z]$/i.test(base);
  if (altKey && code === 'KeyM' && (metaKey || (ctrlKey && letter))) return 'Mod+Alt+m';
  // AltGr, which some layouts need for brackets, comes as Control with Alt.
  if (altKey) return letter || base.length > 1 || /\d/.test(base) ? '' : base;
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${(letter || /^F\d/.test(base)) && shiftKey ? 'Shift+' : ''}${letter ? base.toLowerCase() : base}`;
}

/** Whoever types a word in the wrong place must not decide anything by it. */
function isFree(key: string): boolean {
  const focused = document.activeElement;
  const isInField = isTextField(focused);
  if (key.startsWith('Mod+')) return !isInField || !(/\+[yz]$/.test(key) || key === 'Mod+Enter');
  if (key.endsWith('F8')) return true;
  if (key === 'Escape' || key === '?')
    return !isInField && (key === 'Escape' || !focused?.matches('[contenteditable=true]'));
  return !isInField && Boolean(focused?.closest('.card'));
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || desk().dialog) return;
  const key = nameOf(event);
  const command = ALL.find(({ keys }) => keys.includes(key));
  if (!command || !isFree(key) || document.querySelector('.menu:popover-open')) return;
  event.preventDefault();
  command.run(key);
}

/** In a text field, the menu's Undo and Redo are the field's own. */
function onMenu(name: MenuCommand): void {
  if ((name === 'undo' || name === 'redo') && isTextField(document.activeElement)) document.execCommand(name);
  else ALL.find(({ menu }) => menu === name)?.run('');
}

export function listenForCommands(): void {
  window.addEventListener('keydown', onKey);
  platform.onMenu(onMenu);
}
