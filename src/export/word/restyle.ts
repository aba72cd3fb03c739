/** Which markup a letter from the document gets: that of the source around it, as far as its look agrees. */
import { type Block, type Glyph, isSameAddress, type Look, lookOf, type Span } from './glyph.ts';
import type { Letter } from './read.ts';

const MARKERS = { bold: '**', italic: '*', strike: '~~', code: '`' } as const;
const KEYS = ['link', 'bold', 'italic', 'strike', 'code'] as const;

/** Some programs drop every link, or every character style. That is no edit of the author's. */
export type Lost = Partial<Record<'link' | 'code' | 'aside', boolean>>;

export function lostLooks(partners: ReadonlyMap<Letter, Glyph>): Lost {
  const lost: Lost = {};
  for (const [letter, glyph] of partners) {
    if (glyph.spans.length === 0 || glyph.raw) continue;
    const look = lookOf(glyph);
    for (const key of ['link', 'code', 'aside'] as const)
      if (look[key]) lost[key] = lost[key] !== false && !letter.look[key];
  }
  return lost;
}

export function isSameLook(first: Look, second: Look): boolean {
  return KEYS.every((key) =>
    key === 'link' ? isSameAddress(first.link, second.link) : !first[key] === !second[key],
  );
}

/** The letter's look, but for what says nothing of the author's wish, which is taken from the model. */
export function meantLook(letter: Letter, model: Look, block: Block | undefined, lost: Lost): Look {
  const look = { ...letter.look };
  const isBoldAnyway = block?.kind.startsWith('h') || block?.cell?.row === 0;
  if (isBoldAnyway && look.bold) look.bold = model.bold;
  // A program may make a link of an address that it sees, or of one within the blog.
  if (lost.link || model.aside || model.code) look.link = model.link;
  if (lost.code) look.code = model.code;
  if (lost.aside) look.aside = model.aside;
  return look;
}

/** Gives the letters of one edit their spans. Those that it has to make are shared among them. */
export class Styler {
  private readonly pool: Span[];

  constructor(around: readonly Pick<Glyph, 'spans'>[]) {
    this.pool = [...new Set(around.flatMap(({ spans }) => spans))];
  }

  spansFor(look: Look, model: readonly Span[]): Span[] {
    const fits = ({ look: own }: Span): boolean =>
      own.link
        ? isSameAddress(own.link, look.link)
        : Object.keys(own).every((key) => look[key as keyof Look]);
    const spans = model.filter(fits);
    for (const key of KEYS) {
      if (!look[key] || spans.some((span) => span.look[key])) continue;
      let span = this.pool.find((each) => each.look[key] && fits(each));
      if (!span) {
        const address = look.link?.replace(/[()]/g, '\\$&');
        const [open, close] = key === 'link' ? ['[', `](${address})`] : [MARKERS[key], MARKERS[key]];
        this.pool.push((span = { look: { [key]: look[key] }, open, close }));
      }
      spans.push(span);
    }
    // Code holds no markup, so it is innermost.
    return spans.sort((a, b) => Number(a.look.code ?? 0) - Number(b.look.code ?? 0));
  }
}
