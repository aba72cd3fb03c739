import { type Edit, isFix, type Range } from '../../document/finding.ts';
import { rangeOf } from '../../document/post.ts';
import { toSourceEdit } from '../../document/prose/to-source.ts';
import { type Action, way } from '../action.ts';
import { linesCut } from '../doing/blocks.ts';
import { accept } from '../doing/decide.ts';
import { findText, type Found, type Hit, type Text } from '../doing/hits.ts';
import { CONCLUDES, NotFound, Slip } from '../doing/outline.ts';
import { opensSentence, rewrite } from '../doing/rewrite.ts';
import type { Done, Round } from '../doing/round.ts';
import { findingsOn } from '../doing/select.ts';
import { quoted } from '../doing/wording.ts';

const IN_A_LINE = new Set(['sentence', 'image', 'parenthesis', undefined]);
/** The sort of word that is cut wherever it stands, even when it is called "the just". */
const FILLER =
  /ly$|^(?:just|very|quite|so|however|that|also|then|now|rather|pretty|indeed|of course|in fact|(?:sort|kind) of)$|^\S+ \S+ \S/i;

/** Words go with one space and the commas that set them off, and hand their capital on, unless to a name from the code. */
function wordsCut(text: string, { start, end }: Range, draft = text): Edit {
  const words = text.slice(start, end);
  const cut = (from: number, to: number): Edit => ({ start: from, end: to, replacement: '' });
  if (!/[\p{L}\p{N}]/u.test(words)) return cut(start, end);
  const [before, after] = [text.slice(Math.max(0, start - 2), start), text.slice(end, end + 4)];
  const next = /^,?[ \u00A0](\p{L})/u.exec(after);
  if (next?.[1] && opensSentence(text, start)) {
    const [word = ''] = /^\p{L}+/u.exec(text.slice(end + next[0].length - 1, end + 40)) ?? [];
    const keepsCase =
      draft.includes(`.${word}(`) ||
      !/^\p{Lu}/u.test(words) ||
      /^\S+\p{Lu}/u.test(text.slice(end + next[0].length - 1, end + 20));
    return { start, end: end + next[0].length, replacement: keepsCase ? next[1] : next[1].toUpperCase() };
  }
  if (before === ', ' && /^(?:[.!?;]|$)/.test(after)) return cut(start - 2, end);
  if (before === ', ' && after.startsWith(', '))
    return /ly$|^(?:however|though|of course|in fact)$/.test(words)
      ? cut(start - 2, end + 1)
      : cut(start, end + 2);
  const gap = /^ +/.exec(after)?.[0].length ?? 0;
  if (gap > 0 && /(?:^|[\s([“"])$/.test(before)) return cut(start, end + gap);
  return cut(start - (/ *$/.exec(before)?.[0].length ?? 0), end);
}

function cutOf(round: Round, hit: Hit, isLines: boolean): Edit | null {
  const { draft } = round.input;
  // A field's value may go on below it.
  if (
    hit.piece?.part === 'front-matter' &&
    /^(?:\r\n?|\n)(?:[ \t]|- )/.test(draft.slice(hit.end, hit.end + 4))
  )
    return null;
  if (isLines || !IN_A_LINE.has(hit.piece?.part)) return linesCut(draft, hit);
  const range = round.draft.withMarks(hit);
  if (!range) return null;
  const emptied = round.draft
    .nodesAt(range)
    .some(
      (node) =>
        node.type === 'paragraph' && range.start <= rangeOf(node).start && range.end >= rangeOf(node).end,
    );
  if (emptied) return linesCut(draft, range);
  if (!hit.within || range.start < hit.start || range.end > hit.end)
    return hit.zone === 'code' || hit.zone === 'address'
      ? { ...range, replacement: '' }
      : wordsCut(draft, range);
  const { passage, range: inner } = hit.within;
  return (
    toSourceEdit(draft, passage, wordsCut(passage.text, inner, draft)) ??
    (hit.piece ? wordsCut(draft, range) : null)
  );
}

/** Words or parts side by side go as one, or each would claim the space between them. */
function joined(draft: string, hits: Hit[]): Hit[] {
  const runs: Hit[] = [];
  for (const hit of hits) {
    const last = runs.at(-1);
    if (
      last?.within &&
      hit.within?.passage === last.within.passage &&
      hit.start === last.end + 1 &&
      hit.within.range.start === last.within.range.end + 1
    )
      runs[runs.length - 1] = {
        ...last,
        end: hit.end,
        within: { ...last.within, range: { ...last.within.range, end: hit.within.range.end } },
      };
    else if (last?.piece && draft.slice(last.end, hit.start).trim() === '')
      runs[runs.length - 1] = { ...last, end: Math.max(last.end, hit.end), within: undefined };
    else runs.push(hit);
  }
  return runs;
}

/** A deletion is the edit that costs most if it was not meant, so each doubt is a question. */
function refuseDoubts(round: Round, text: Text, hits: Hit[]): void {
  if (text.type === 'words') {
    const [words = ''] = text.list;
    if (
      hits.some(
        ({ within }) =>
          within?.passage.kind === 'heading' &&
          within.range.end - within.range.start >= within.passage.text.trim().length,
      )
    )
      throw new NotFound(
        `${quoted(words)} is a heading: say “delete the ${words} section”, or “delete the ${words} heading”.`,
      );
    if (
      text.marks === 'none' &&
      (text.hasArticle || hits.length > text.list.length) &&
      !text.list.every((each) => FILLER.test(each))
    )
      throw new NotFound(`To delete the very words ${quoted(words)}, put them in quotation marks.`);
    return;
  }
  for (const place of text.places) {
    if (place.type === 'body') throw new NotFound('Say which part to delete.');
    if (
      place.type === 'part' &&
      (place.part === 'comment' ||
        (!place.single && !place.titled && place.nth.length === 0 && place.part !== 'image'))
    )
      throw new NotFound('Say which to delete, as in “the second paragraph”, or select it.');
    if (place.type === 'conclusion' && !CONCLUDES.test(round.draft.rangesOf(place)[0]?.title ?? ''))
      throw new NotFound(
        'No section is called that: name it, or say “the last section” or “the last paragraph”.',
      );
  }
}

/** Of a word that stands twice in a row, the second goes. A fix may have seen to that already. */
function unrepeated(round: Round, { hits, name }: Found): Done {
  const { draft } = round.input;
  const repeats = hits.flatMap((hit, index) => {
    const { end = 0 } = hits[index - 1] ?? {};
    return index > 0 && /^,?\s$/.test(draft.slice(end, hit.start)) ? { start: end, end: hit.end } : [];
  });
  if (repeats.length > 0)
    return rewrite(round, { hits: repeats }, `Delete the second ${name}`, (each) => ({
      ...each,
      replacement: '',
    }));
  const word = hits[0]?.found ?? '';
  const fixes = findingsOn(round, `${word} ${word}`).old.filter(isFix);
  if (fixes.length === 0) throw new NotFound(`I found no place where ${name} stands twice in a row.`);
  return { clear: true, reply: accept(round, fixes).join(' ') || 'The draft already has it once.' };
}

export const remove: Action<{ isRepeat?: boolean }, 'text'> = {
  kind: 'edit',
  placed: true,
  ways: [
    way('Delete', {}, ['It just works.', 'It works.'])`
      remove {text:just} | take {text} out | leave {text} out | cut {text} out | {text} should go | {text} should be removed | {text}: remove
      don't need {text} | no need for {text} | {text} is redundant | {text} adds nothing | {text} isn't needed | should do without {text} | {this} redundant
      off {text} go | out {text} go`,
    // Any other word that is not to be used needs one in its place.
    way(
      '',
      {},
      ['It just works.', 'It works.'],
      ({ text }) => text?.type === 'words' && text.list.every((words) => FILLER.test(words)),
    )`
      don't want {quote:"just"} | no {quote} | stop using {quote} | stop saying {quote}`,
    way('', {}, ['One. Two.', 'One.'])`{prose:the last sentence} go | {prose} out`,
    way('', { isRepeat: true }, ['It is very, very bad.', 'It is very bad.'])`
      remove the doubled {words:very} | one {words} is enough | remove one {words} | {words} is doubled | only one {words} | there is a doubled {words} | there's a doubled {words} | doubled {words} | that doubled {words}`,
    way('', {}, ['## Summary\n\nIt works. Try it.\n\n## More', '## Summary\n\nIt works.\n\n## More'])`
      delete {text:the last sentence of the Summary}`,
  ],
  run(round, { text, where, isRepeat }) {
    const found = findText(round, text, where);
    if (isRepeat) return unrepeated(round, found);
    refuseDoubts(round, text, found.hits);
    const isLines =
      text.type === 'places' && ['lines', 'intro', 'conclusion'].includes(text.places[0]?.type ?? '');
    if (isLines && found.hits.every((hit) => hit.found === ''))
      throw new Slip('That line is blank, or already gone. Lines are numbered as in the original.');
    return rewrite(
      round,
      { ...found, hits: joined(round.input.draft, found.hits) },
      `Delete ${found.name}`,
      (hit) => cutOf(round, hit, isLines),
    );
  },
};
