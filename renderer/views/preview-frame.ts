/** Fills the preview's frame. The frame runs no script, so the window does it from outside. */
import type { Preview } from '../../src/service/contract.ts';
import type { Fix } from '../state/draft.ts';

const LAYOUT = `
html, body { margin: 0; padding: 0; max-width: none; }
.stet-sides { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); }
.stet-side { box-sizing: border-box; width: 100%; max-width: 46rem; margin: 0 auto; padding: 1.5rem 2rem 4rem; contain: paint; }
html:has(.stet-side + .stet-side) { font-size: 14px; }
.stet-side + .stet-side { border-left: 1px solid #8884; }`;

export function fillFrame(frame: Document, preview: Preview, both: boolean, theme: string): void {
  const style = frame.querySelector('style') ?? frame.head.appendChild(frame.createElement('style'));
  if (style.textContent !== preview.css + LAYOUT) style.textContent = preview.css + LAYOUT;
  frame.documentElement.dataset.theme = theme;
  const sides = frame.createElement('main');
  sides.className = 'stet-sides';
  for (const html of both ? [preview.before, preview.after] : [preview.after]) {
    const side = sides.appendChild(frame.createElement('div'));
    side.className = 'stet-side';
    side.innerHTML = html;
  }
  frame.body.replaceChildren(sides);
}

/** A link never moves the frame: it scrolls to a heading, or opens outside Stet. */
function onClick(event: MouseEvent): void {
  const link = (event.target as Element).closest('a');
  const address = link?.getAttribute('href');
  if (!link || !address) return;
  event.preventDefault();
  if (/^(https?|mailto):/i.test(address)) window.open(address, '_blank', 'noopener,noreferrer');
  if (!address.startsWith('#')) return;
  const ids = [...(link.closest('.stet-side')?.querySelectorAll('[id]') ?? [])];
  ids.find(({ id }) => [id, encodeURIComponent(id)].includes(address.slice(1)))?.scrollIntoView();
}

/** Keys and drags inside a frame do not reach the window by themselves. */
export function watchFrame(frame: Document): void {
  frame.addEventListener('click', onClick);
  frame.addEventListener('keydown', (event) => {
    if (!window.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
  });
  frame.addEventListener('dragover', (event) => event.preventDefault());
  frame.addEventListener('drop', (event) => {
    event.preventDefault();
    window.dispatchEvent(new DragEvent('drop', { dataTransfer: event.dataTransfer }));
  });
}

/** The page knows no findings, so a fix is found by its words. One that changes only markup is not found. */
export function scrollToFix(frame: Document, fixes: readonly Fix[], id: string): void {
  const words = fixes.find((fix) => fix.id === id)?.replacement.trim();
  if (!words) return;
  const turn = fixes.filter((fix) => fix.replacement.trim() === words).findIndex((fix) => fix.id === id);
  const marks = [...frame.querySelectorAll('ins')].filter((mark) => mark.textContent.trim() === words);
  const top = marks[turn]?.getBoundingClientRect().top;
  const view = frame.defaultView;
  if (view && top !== undefined) view.scrollBy({ top: top - view.innerHeight / 2 });
}
