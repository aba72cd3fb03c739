/** Fills the preview's frame. The frame runs no script, so the window does it from outside. */
import type { Preview } from '../../src/service/contract.ts';

const LAYOUT = `
html, body { margin: 0; padding: 0; max-width: none; }
.stet-sides { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 1fr); }
.stet-side { box-sizing: border-box; width: 100%; max-width: 46rem; margin: 0 auto; padding: 1.5rem 2rem 4rem; contain: paint; }
html:has(.stet-side + .stet-side) { font-size: 14px; }
.stet-side + .stet-side { border-left: 1px solid #8884; }
.stet-chosen { border-radius: 2px; outline: 2px solid #5b82cf88; outline-offset: 5px; }`;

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

/** Marks the block that holds a line, on each side: the original's line and the draft's, or the draft's alone. */
export function markLines(frame: Document, lines: number[]): void {
  for (const old of frame.querySelectorAll('.stet-chosen')) old.classList.remove('stet-chosen');
  const sides = [...frame.querySelectorAll('.stet-side')];
  const chosen = lines.slice(-sides.length).map((line, index) => {
    const lineOf = (block: HTMLElement): number => Number(block.dataset.line);
    const blocks = [...(sides[index]?.querySelectorAll<HTMLElement>('[data-line]') ?? [])];
    // Footnotes are out of the source's order.
    return blocks
      .filter((block) => lineOf(block) <= line)
      .sort((a, b) => lineOf(a) - lineOf(b))
      .at(-1);
  });
  for (const block of chosen) block?.classList.add('stet-chosen');
}

export function scrollToBlock(block: Element): void {
  for (
    let folded = block.closest('details');
    folded;
    folded = folded.parentElement?.closest('details') ?? null
  )
    folded.open = true;
  const { top, height } = block.getBoundingClientRect();
  const view = block.ownerDocument.defaultView;
  view?.scrollBy({ top: top - Math.max(24, (view.innerHeight - height) / 2) });
}
