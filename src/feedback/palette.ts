/** The catalogue as feedback that is ready to send, or to fill in. */
import { ENTRIES } from './catalogue.ts';

const SELECTABLE = /\{(?:text|words|term|prose|list|image|block|changes|some)\}/;

function filled(say: string): string {
  const words = say
    .replace('for {heading}', 'for headings')
    .replace(/\{(?:new|line)\}/g, '“…”')
    .replace(/\{\w+\}/g, '…');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const PALETTE = ENTRIES.map(({ title, say }) => ({
  title,
  say: filled(say),
  sayOfSelection: SELECTABLE.test(say) ? filled(say.replace(SELECTABLE, 'this')) : null,
}));
