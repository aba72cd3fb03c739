import { byPosition, collide } from '../../document/edits.ts';
import { type CheckResult, type Flag, isFix, type Range } from '../../document/finding.ts';
import { asQuery } from '../../document/merge.ts';
import type { Post } from '../../document/post.ts';
import { messageOf } from '../../document/stet-error.ts';
import { addressesOf } from '../../document/syntax/addresses.ts';
import { rangeAt } from '../../document/syntax/ranges.ts';
import { OFFLINE_RULES } from './catalogue.ts';
import { htmlTags } from './html-tags.ts';
import { Page, type RenderTools } from './page.ts';
import type { RenderRule, Report } from './rule.ts';
import { unreadNote } from './unread.ts';

function flagOf({ id }: RenderRule, { start, end, message, replacement, alternatives, group }: Report): Flag {
  return {
    category: id.startsWith('link/') ? 'link' : 'render',
    rule: id,
    message,
    start,
    end,
    replacement: replacement ?? null,
    ...(alternatives?.length && { alternatives }),
    ...(group && { group: `${id}:${group}` }),
  };
}

/** The MDX compiler's complaint is needless where another rule mends the same place. */
function withoutEchoes(flags: Flag[]): Flag[] {
  return flags.filter(
    (flag) =>
      flag.rule !== 'render/mdx-error' ||
      isFix(flag) ||
      !flags.some((fix) => isFix(fix) && collide(fix, flag)),
  );
}

/** A parser may end `<pre>` or `<script>` at a blank line and read the rest as Markdown. It is code all the same. */
async function sparingCode(page: Page, flags: Flag[]): Promise<Flag[]> {
  if (!flags.some(isFix)) return flags;
  const listings = (await page.view(htmlTags)).opening.flatMap(({ name, end, closer }) =>
    closer && /^(?:pre|script|style|textarea)$/.test(name) ? [{ start: end, end: closer.start }] : [],
  );
  const isInCode = (flag: Flag): boolean =>
    flag.rule !== 'render/liquid-in-code' && rangeAt(listings, flag.start) !== undefined;
  const units = new Set(flags.filter(isInCode).map((flag) => flag.group ?? flag));
  return flags.map((flag) => (units.has(flag.group ?? flag) ? asQuery(flag) : flag));
}

export async function checkRender(post: Post, tools: RenderTools): Promise<CheckResult> {
  const page = new Page(post, tools);
  const flags: Flag[] = [];
  const failures: string[] = [];
  for (const rule of OFFLINE_RULES) {
    try {
      for (const report of await rule.check(page)) flags.push(flagOf(rule, report));
    } catch (error) {
      failures.push(`The check ${rule.id} could not run: ${messageOf(error)}`);
    }
  }
  return {
    flags: withoutEchoes(await sparingCode(page, flags)).sort(byPosition),
    notes: [...page.notes, ...unreadNote(page)],
    failures,
  };
}

/** Hosts that are reserved for examples. */
const PLACEHOLDER = /^https?:\/\/(?:[\w.-]+\.)?(?:example\.(?:com|org|net)|example|invalid)(?:[:/?#]|$)/i;

export function webLinks(post: Post): (Range & { url: string })[] {
  return addressesOf(post)
    .filter(({ templated }) => !templated)
    .map(({ start, end, url }) => ({ start, end, url: url.replace(/^\/\//, 'https://') }))
    .filter(({ url }) => /^https?:\/\//i.test(url) && !PLACEHOLDER.test(url));
}
