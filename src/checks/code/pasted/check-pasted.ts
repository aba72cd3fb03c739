import type { CodeBlock } from '../../../document/code-block.ts';
import { toPostEdit } from '../../../document/code/snippet.ts';
import { applyEdits, byPosition, collide } from '../../../document/edits.ts';
import type { Flag } from '../../../document/finding.ts';
import { asQuery } from '../../../document/merge.ts';
import type { Post } from '../../../document/post.ts';
import { TOPICS } from '../purpose/signs.ts';
import { brokenContinuation } from '../rules/broken-continuation.ts';
import { curlyQuotes } from '../rules/curly-quotes.ts';
import { htmlEntity } from '../rules/html-entity.ts';
import { lookAlike } from '../rules/look-alike.ts';
import { tongueOf } from './kinds.ts';
import { commandsIn, type Listing, looseListings } from './listings.ts';
import type { Damage, PasteRule } from './rule.ts';

const RULES: PasteRule[] = [htmlEntity, curlyQuotes, lookAlike, brokenContinuation];
/** Few blocks have any of these, and the rest need no grammar loaded. */
const SUSPECT =
  /[“”„‘’–—−‑\u00a0\u202f\u200b\ufeff]|&#?\w{2,6};|[\\`^](?:[ \t]+(?:#|\/[/*]|$)|\n\s*#|\n[ \t]*\n)/m;
/** A backslash in a comment, or a flag next to a continued line and below one that is not. */
const CUT_SHORT = /#[^#\n]*\\$|\\\n.*[^\\\n]\n[ \t]+-|[^\\\n]\n[ \t]+-.*\\$/m;
const isSuspect = (code: string): boolean => SUSPECT.test(code) || CUT_SHORT.test(code);
const TYPESET = /[“”‘’–—]/;
/** Some grammars backtrack. */
const MAX_LENGTH = 20_000;

/** A line's sure fixes as one, unless another rule's may lie between them. */
function joined(line: string, damages: Damage[]): Damage[] {
  const edits = damages.map((each) => ({ ...each, replacement: each.choices[0] ?? '' })).sort(byPosition);
  const [start, end] = [edits[0]?.start ?? 0, edits.at(-1)?.end ?? 0];
  if (edits.length < 2 || damages.some(({ choices, asks }) => asks || choices.length !== 1)) return damages;
  const rest = applyEdits(
    line,
    edits.map((edit) => ({ ...edit, replacement: '' })),
  );
  if (SUSPECT.test(rest)) return damages;
  return [{ start, end, choices: [applyEdits(line.slice(0, end), edits).slice(start)] }];
}

async function checkListing(text: string, listing: Listing, rules: PasteRule[]): Promise<Flag[]> {
  const { label, body } = listing;
  const [tongue, code] = [tongueOf(label), body.text];
  if (!tongue || !isSuspect(code) || code.length > MAX_LENGTH) return [];
  const lines = (await import('./lines.ts')).copiedLines(listing, tongue);
  return rules.flatMap((rule) => {
    const flags = lines.flatMap((line, index) =>
      joined(
        line.text,
        rule.find({ line, previous: lines[index - 1], next: lines[index + 1], tongue, code }),
      ).flatMap((damage): Flag[] => {
        const { choices, message = rule.message } = damage;
        const range = { start: line.start + damage.start, end: line.start + damage.end };
        const edit = toPostEdit(text, body, { ...range, replacement: choices[0] ?? '' });
        if (!edit) return [];
        const about = { ...edit, category: 'code', rule: rule.id, message } as const;
        const isFix = line.isSure && !damage.asks && choices.length === 1;
        return [isFix ? about : { ...about, replacement: null, alternatives: choices }];
      }),
    );
    // One paste did all of it, and half of it mended is no better.
    const isMany = flags.filter((flag) => flag.replacement !== null).length > 1;
    const group = `pasted-${body.starts[0]}-${rule.id}`;
    return flags.map((flag) => (isMany && flag.replacement !== null ? { ...flag, group } : flag));
  });
}

/** What a word processor or a web page left in a block that a reader will copy. */
export async function checkPasted(text: string, block: CodeBlock): Promise<Flag[] | 'too long'> {
  const { label, language, body } = block;
  if (!isSuspect(body.text)) return [];
  if (body.text.length > MAX_LENGTH) return tongueOf(label) ? 'too long' : [];
  const own = !language || language === 'yaml' ? await checkListing(text, block, RULES) : [];
  const commands = commandsIn(block);
  const within = commands ? await checkListing(text, commands, RULES) : [];
  // The language around them may give their marks another sense.
  return [...own, ...within.filter((flag) => !own.some((other) => collide(flag, other))).map(asQuery)];
}

/** Outside a block, code is as often quoted as meant to be run, so these only ask. In HTML, entities are right. */
export async function checkLoose(post: Post): Promise<Flag[]> {
  if (!TYPESET.test(post.text)) return [];
  const flags: Flag[] = [];
  for (const listing of looseListings(post).filter(({ body }) => TYPESET.test(body.text)))
    flags.push(...(await checkListing(post.text, listing, [curlyQuotes, lookAlike])));
  const isTopic = ({ rule, start, end }: Flag): boolean =>
    TOPICS[rule]?.test(post.text.slice(Math.max(0, start - 400), end + 400)) === true;
  return flags.filter((flag) => !isTopic(flag)).map(asQuery);
}
