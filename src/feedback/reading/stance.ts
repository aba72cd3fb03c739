/** Reads a clause that fits no phrase as some findings, and words for or against them: "hard pass on the chart suggestion". */
import { isSmall, overlapsAny, patternFor } from '../doing/occurrences.ts';
import { MISSING, NO_FINDINGS, READERS, type Scene } from './arguments.ts';
import { opening, matchAt, unmask } from './phrase.ts';
import { asOrder } from './politeness.ts';
import { keyOf } from './thesaurus.ts';
import { CHATTER, IDLE_WORDS } from './vocabulary.ts';

export interface Stance {
  /** The words for the findings. */
  named: string;
  /** Only if every other word is accounted for, and they agree. */
  verb?: 'accept' | 'reject';
}

/** An opinion may be of the words or of their fix, so it counts only where the fix is named. */
const SORTS = Object.entries({
  against: opening`(?:hard )?pass(?:ing)?(?: on)?|thumbs down|enough (?:with|of|already)|(?:sick|tired) of|false (?:positive|alarm)s?|no thanks|not an? (?:error|typo|mistake|issue|problem)|nah|nope|(?:reject|declin|dismiss|ignor|skipp?|veto|den[iy]|revert|mut|silenc|suppress|disregard)(?:e|ed|ing)?|(?:stop|quit) \w+ing(?: me)?(?: about)?|👎`,
  for: opening`green ?light|thumbs up|go(?:ing)? (?:ahead|for|with)|sign(?:ed)? off|ye[sp]|yeah|yup|(?:good|nice) (?:catch|spot|call)|(?:accept|appl[iy]|approv|tak|agree?|implement|adopt|ship|fix|correct(?=ed| it| that))(?:e|en|d|ed|ing)?|do(?! not)|lgtm|\+1|👍`,
  not: opening`not|none|never|zero|(?:do|ca|wo|is|are|does)n'?t`,
  good: opening`good|great|fine|ok(?:ay)?|right|correct|keep(?:ing|ers?)?|stays?|like|love|want|use|happy|legit|solid|fair|valid|in$|through$|makes? sense|works?`,
  bad: opening`no|bad|wrong|bogus|nonsense|noise|useless|annoying|junk|garbage|rubbish|hate|(?:kill|nuke|drop|toss|ditch|scrap|lose|hide|clear)|out$|off$|away$`,
  fault: opening`typo|missing|extra|another|misspel\w+|spel(?:t|led|ling)|letters?|apostrophe|too many|one|needs?|\p{L}(?<![aI])`,
});
const OF_THE_REVIEW =
  /\b(?:fix(?:es)?|corrections?|suggest\w+|propos\w+|warnings?|alerts?|flag\w*|quer(?:y|ies)|findings?|(?:spelling|grammar|style|code|link|punctuation|your|these|those) (?:changes?|edits?|ones)|(?:spelling|grammar|punctuation)[ -](?:related|stuff))\b|#\d/i;

/** The sorts of the words, with `unknown` for one that has none and is not idle. */
function sortsIn(text: string): string[] {
  const sorts: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const [sort, pattern = /[^ ,]*/y] = SORTS.find(([, each]) => matchAt(each, text, at)) ?? [];
    const words = matchAt(pattern, text, at)?.[0] ?? '';
    const isIdle =
      IDLE_WORDS.negative.has(keyOf(words)) ||
      CHATTER.has(keyOf(words)) ||
      /^(?:|can|about|those|these|me|my|make|give|ahead|proposed|suggested)$/i.test(words);
    if (sort ?? !isIdle) sorts.push(sort ?? 'unknown');
    at += words.length;
  }
  return sorts;
}

function verbOf(sorts: string[], yes: string[], no: string[]): Stance['verb'] {
  const noes = sorts.filter((sort) => sort === 'not').length;
  const rest = sorts.filter((sort) => sort !== 'not');
  if (sorts.length > 0 && noes < 2 && rest.every((sort) => yes.includes(sort)))
    return noes ? 'reject' : 'accept';
  return rest.length > 0 && noes === 0 && rest.every((sort) => no.includes(sort)) ? 'reject' : undefined;
}

/** To name a word that Stet would mend, and say nothing against that, is to accept the fix. */
function onAFault(clause: string, { round, quotations }: Scene): Stance | null {
  const plain = unmask(clause, quotations).replace(/["“”`]/g, '');
  const has = (words: string): boolean => plain.search(patternFor(words)) >= 0;
  const [finding, other] = round.input.findings.filter(
    ({ original, replacement, alternatives, category }) => {
      const fresh = replacement ?? alternatives[0];
      return (
        fresh &&
        ['spelling', 'grammar'].includes(category) &&
        has(original) &&
        (!isSmall(original) || has(fresh) || /apostrophe/.test(plain))
      );
    },
  );
  if (!finding || other) return null;
  const { replacement, alternatives, start, end, id } = finding;
  const around = round.input.original.slice(Math.max(0, start - 15), end + 15).toLowerCase();
  const known = new Set(`${around} ${replacement ?? alternatives[0]}`.split(/[^\p{L}']+/u));
  const rest = plain.split(/,? /).filter((word) => !known.has(word.toLowerCase()));
  const sorts = sortsIn(rest.join(' ').replace(/\b(?:wrong|no apostrophe)\b| in$/gi, ' typo'));
  // "Colour" may be named because it is wanted.
  const isMeant = sorts.length > 0 || (plain === clause && finding.rule === 'spelling/misspelling');
  const agrees = isMeant && sorts.every((sort) => ['for', 'fault'].includes(sort));
  return agrees ? { named: id, verb: 'accept' } : null;
}

export function stanceOn(text: string, scene: Scene): Stance | null {
  const { selection, findings } = scene.round.input;
  const words = asOrder(text).split(' ');
  if (words.length > 16) return null;
  const isOfReview = OF_THE_REVIEW.test(text);
  for (let length = isOfReview ? words.length : 0; length > 0; length--)
    for (let at = 0; at + length <= words.length; at++) {
      const named = words.slice(at, at + length).join(' ');
      if (
        /^(?:on|to|for|of|in|at|about|from|(?:fix|flag) (?:the|to)) | (?:on|to|for|of|in|at|about|from|all|the)$/i.test(
          named,
        )
      )
        continue;
      const read = READERS.get('changes')?.read(named, scene);
      const any = read && read.cost < MISSING ? (read.args.changes?.any ?? []) : [];
      const isVague = any.some(({ refers }) => refers === 'back') && !selection;
      if (isVague || !any.some(({ noun, kinds }) => noun ?? kinds.length > 0)) continue;
      const sorts = sortsIn(words.toSpliced(at, length).join(' '));
      const isNamed = OF_THE_REVIEW.test(named);
      const verb = isNamed
        ? verbOf(sorts, ['for', 'good'], ['against', 'bad'])
        : verbOf(sorts, ['for'], ['against']);
      // "Add a warning" is about the post.
      const isThere = (read?.cost ?? MISSING) < NO_FINDINGS && !/^an?$/i.test(words[at - 1] ?? '');
      if (verb ?? (isNamed && isThere && / |s$/.test(named)))
        return { named, verb: /, |\bnot (?:all|every|only|just)\b/i.test(text) ? undefined : verb };
    }
  const isOnOne =
    selection &&
    !text.includes(', ') &&
    (findings.some(overlapsAny([selection])) || /\bfalse (?:pos|alarm)/i.test(text));
  const sorts = isOnOne ? sortsIn(text) : [];
  const verb = verbOf(sorts, ['for'], ['against']);
  return verb && sorts.some((sort) => sort !== 'not')
    ? { named: 'this', verb }
    : onAFault(asOrder(text), scene);
}
