import type { CodeBlock } from '../../../document/code-block.ts';
import { commentsIn } from '../../../document/code/bare.ts';
import { RUN_RULES } from '../../../document/code/run-rules.ts';
import { linesOf } from '../../../document/code/snippet.ts';
import { isFix, type Flag } from '../../../document/finding.ts';
import { asQuery } from '../../../document/merge.ts';
import { framesOf, gapsBetween, type Frame } from './frame.ts';
import {
  PINS_VERSIONS,
  SAYS_ELSEWHERE,
  SAYS_OLD,
  SAYS_REPLACED,
  SAYS_SYNTAX,
  SAYS_WRONG,
  TOPICS,
} from './signs.ts';

/** What these find was right once. */
const AGED = new Set([
  'code/removed-api',
  'code/python-2',
  RUN_RULES.fails.id,
  RUN_RULES.staleOutput.id,
  RUN_RULES.deprecated.id,
  RUN_RULES.outdated.id,
]);

interface Shown {
  text: string;
  /** All of the post that is not code. */
  prose: string;
  isPinned: boolean;
  block: CodeBlock;
  frame: Frame;
  /** The block and those next to it. */
  near: CodeBlock[];
}

const nextOf = ({ block, near }: Shown): CodeBlock | undefined => near[near.indexOf(block) + 1];
const squeezed = (line: string): string => line.replace(/\s(?:#|\/\/) .*|^\s*>>> |\s+/g, '');

/** The post has the line as the fix would make it, so it sets the two side by side. */
function showsItMended(flag: Flag, { text, block, near }: Shown): boolean {
  const line = linesOf(block.body).findLast(({ start }) => start <= flag.start);
  if (!line || !isFix(flag) || flag.rule === RUN_RULES.staleOutput.id) return false;
  const mended =
    text.slice(line.start, flag.start) + flag.replacement + line.text.slice(flag.end - line.start);
  // Short lines, and those of one data file, repeat by chance.
  if ((mended.match(/\w+/g)?.length ?? 0) < 2 || squeezed(mended) === squeezed(line.text)) return false;
  return near
    .filter((other) => other !== block || block.language !== 'json')
    .some((other) => other.body.text.split('\n').some((each) => squeezed(each) === squeezed(mended)));
}

/** The words would no longer match the code if only the code were changed. */
function namesIt(flag: Flag, { text, prose }: Shown): boolean {
  const original = text.slice(flag.start, flag.end);
  if (!AGED.has(flag.rule) || !/^[\p{L}_][\w.]{1,60}$/u.test(original)) return false;
  const name = (flag.replacement?.startsWith(`${original}.`) ? flag.replacement : original).replaceAll(
    '.',
    '\\.',
  );
  const isPlainWord = /^[A-Za-z]{1,8}$/.test(name);
  return new RegExp(isPlainWord ? `\`(?:[\\w.]*\\.)?${name}(?:\\(\\))?\`` : `\\b${name}\\b`).test(prose);
}

/** Close below it stands what a parser or a compiler said. */
function isFollowedByError(shown: Shown): boolean {
  const next = nextOf(shown);
  if (!next || next.language || next.start - shown.block.end > 200) return false;
  return /\b(?:\w*Error|error|Unexpected|Expecting|[Ii]nvalid|not found)\b/.test(
    next.body.text.slice(0, 600),
  );
}

function commentsOn(flag: Flag, { block }: Shown): string {
  const lines = linesOf(block.body);
  const at = lines.findLastIndex(({ start }) => start <= flag.start);
  const close = lines.filter((_, index) => index === 0 || (index >= at - 2 && index <= at));
  const code = close.map((line) => line.text).join('\n');
  const comments = block.language
    ? commentsIn(code, block.language).map((comment) => comment.text)
    : (code.match(/(?<!\S)(?:#|\/\/|--) .*/g) ?? []);
  return comments.join('\n');
}

function doubtsOf(flag: Flag, shown: Shown): string[] {
  const { lead, sequel, heading } = shown.frame;
  const comments = commentsOn(flag, shown);
  const around = [heading, lead, comments, sequel].join('\n');
  const isOutput = flag.rule === RUN_RULES.staleOutput.id;
  const isSaidToBeWrong =
    SAYS_WRONG.test(around) ||
    (!isOutput && isFollowedByError(shown)) ||
    (!AGED.has(flag.rule) && SAYS_SYNTAX.test(lead));
  const signs: [isThere: boolean, doubt: string][] = [
    [isSaidToBeWrong, 'The post may be showing a mistake on purpose.'],
    [
      AGED.has(flag.rule) && (shown.isPinned || SAYS_OLD.test(around)),
      'The post may be showing an older version on purpose.',
    ],
    [
      !isOutput && nextOf(shown)?.label === shown.block.label && SAYS_REPLACED.test(sequel),
      'The post goes on to replace this code.',
    ],
    [isOutput && SAYS_ELSEWHERE.test(`${lead}\n${comments}`), 'The post may be showing another run.'],
    [namesIt(flag, shown) || TOPICS[flag.rule]?.test(around) === true, 'The post’s words speak of this too.'],
    [showsItMended(flag, shown), 'The post also shows this line with the change made.'],
  ];
  return signs.flatMap(([isThere, doubt]) => (isThere ? [doubt] : []));
}

/**
 * Every finding on code passes here, whether a rule, a run or a model made it. With one sign that the post
 * means the code to be as it is, a fix only asks; with two, nothing is said. A group goes together.
 */
export function weighPurpose(text: string, blocks: CodeBlock[], flags: Flag[]): Flag[] {
  if (flags.length === 0) return [];
  const gaps = gapsBetween(text, blocks);
  const frames = framesOf(text, blocks, gaps);
  const prose = gaps.join('\n');
  const isPinned = PINS_VERSIONS.test(text);
  const doubtsFor = (flag: Flag): string[] => {
    let index = blocks.findLastIndex(({ start }) => start <= flag.start);
    const [block, own] = [blocks[index], frames[index]];
    if (!block || !own || block.form === 'script' || flag.rule === RUN_RULES.stopped.id) return [];
    const near = blocks.slice(Math.max(0, index - 1), index + 2);
    // Output in a block of its own is also framed by what leads up to its code.
    if (flag.rule === RUN_RULES.staleOutput.id && !block.language) index--;
    const frame = { ...own, lead: `${frames[index]?.lead ?? ''}\n${own.lead}` };
    return doubtsOf(flag, { text, prose, isPinned, block, frame, near });
  };
  return [...Map.groupBy(flags, (flag) => flag.group ?? flag).values()].flatMap((unit) => {
    const [doubt, second] = new Set(unit.flatMap(doubtsFor));
    // Code that does not parse is more often shown than slipped into.
    if (second || (doubt && unit[0]?.rule === 'code/syntax-error')) return [];
    return unit.map((flag) => {
      if (!doubt || !isFix(flag)) return flag;
      const { source: _proven, ...query } = asQuery(flag);
      return { ...query, message: `${flag.message} ${doubt}` };
    });
  });
}
