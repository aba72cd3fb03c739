import type { CodeBlock } from '../../../document/code-block.ts';

/** What a post says about one of its blocks. */
export interface Frame {
  /** The words that lead up to it, with its fence's title, and any tab or box that it stands in. */
  lead: string;
  /** The paragraph after it. */
  sequel: string;
  heading: string;
}

const REACH = 400;
const HEADING = /^#{1,6} .*/gm;
const PARAGRAPH_BREAK = /\n[ \t>]*\n/;

/** The source between the blocks: `gaps[n]` stands before block `n`, and the last one ends the post. */
export function gapsBetween(text: string, blocks: CodeBlock[]): string[] {
  return [0, ...blocks.map(({ end }) => end)].map((start, index) =>
    text.slice(start, blocks[index]?.start).replace(/\r\n?/g, '\n'),
  );
}

function paragraphsOf(gap: string): string[] {
  return gap.split(PARAGRAPH_BREAK).filter((each) => /\p{L}|\p{Extended_Pictographic}/u.test(each));
}

/** Blocks with no words between them share a frame. */
export function framesOf(text: string, blocks: CodeBlock[], gaps: string[]): Frame[] {
  let [heading, lead] = ['', ''];
  const frames = blocks.map((block, index): Frame => {
    const gap = gaps[index] ?? '';
    heading = gap.match(HEADING)?.at(-1) ?? heading;
    const [last, earlier = ''] = paragraphsOf(gap.slice(-2 * REACH)).toReversed();
    // A label such as "For example:" says little without the paragraph above it.
    if (last !== undefined) lead = (last.length < 40 ? `${earlier}\n${last}` : last).slice(-REACH);
    const fence = /^[^\r\n]*/.exec(text.slice(block.start, block.start + 200))?.[0] ?? '';
    return { heading, lead: `${lead}\n${fence}`, sequel: '' };
  });
  let sequel = '';
  for (const [index, frame] of [...frames.entries()].toReversed()) {
    const [first] = paragraphsOf(gaps[index + 1]?.slice(0, 2 * REACH) ?? '');
    if (first !== undefined) sequel = /^\s*#{1,6} /.test(first) ? '' : first.slice(0, REACH);
    frame.sequel = sequel;
  }
  return frames;
}
