/** The ways in which editors ask for other words. Each comes down to "replace X with Y". */
import { ORDINAL, ordinalOf } from './numbers.ts';
import { DO_NOT, phrase, type Quotation, quotationOf, QUOTED, unmask } from './phrase.ts';
import { hasBareWords, parseTarget, type Target } from './target.ts';

export interface Replacement {
  type: 'replace';
  /** `null` is the selected text. */
  from: string | null;
  to: string;
  /** `to` was not quoted, so it may describe new words instead of giving them. */
  loose: boolean;
  /** With `before` and `after`, `to` is added and `from` stays. The last three take back fixes. */
  how: 'swap' | 'exactly' | 'before' | 'after' | 'back' | 'never' | 'undo';
  /** `from` was in quotation marks, or in backticks. */
  marks: 'none' | 'quotes' | 'code';
  nth: number | null;
  scope: Target | null;
}

const SWAP =
  'replace|change|swap(?: out)?|switch|substitute|rename|correct|fix|turn|convert|update|rewrite|reword|amend|alter|exchange';
const WRITE =
  "use|say|write|put|prefer|spell it|make it|call it|go with|it should (?:be|say|read)|(?:it|that)(?:'s| is)(?! (?:good|fine|ok|okay|better|worse|just|still|really|close|also|probably|simply|definitely)\\b)|meant|want";
const ARROW = '-{1,2}>|=>|→';

/** Tried in order. The groups are named for what they hold. */
const FORMS: [Replacement['how'], RegExp][] = [
  ['never', phrase`${DO_NOT} ${SWAP} (?<from>.+?) (?:with|to|for|into) (?<to>.+)`],
  [
    'undo',
    phrase`(?:revert|reject|undo|take back|drop) (?:the )?(?:(?:change|fix) (?:of |from )?|changing |from )?(?<from>${QUOTED}|\S+) ?(?:${ARROW}|(?<= )to(?= )) ?(?<to>${QUOTED}|\S+)(?: change| fix)?`,
  ],
  ['back', phrase`(?:${SWAP}|put|revert|set) (?<from>.+?) back (?:to|into|with) (?<to>.+)`],
  [
    'swap',
    phrase`(?:replace with|change to|make it read) (?<to>.+)|(?:should (?:be|read|say)|make it|say) (?<to>${QUOTED})`,
  ],
  ['swap', phrase`(?:like|want|need) (?<from>.+?) (?:replaced (?:with|by)|changed to) (?<to>.+)`],
  ['swap', phrase`substitute (?<to>.+?) for (?<from>.+)`],
  [
    'swap',
    phrase`(?:(?:find|search) and )?replace:? (?<from>.+?) (?:with|w/) (?<to>.+)|replace (?<from>${QUOTED}) (?<to>${QUOTED})`,
  ],
  ['swap', phrase`(?:find|search for) (?<from>.+?),? and replace (?:it |them )?with (?<to>.+)`],
  ['swap', phrase`(?:swap|switch|exchange)(?: out)? (?<from>.+?)(?: out)? (?:for|with) (?<to>.+)`],
  [
    'swap',
    phrase`${SWAP} (?:from )?(?<from>.+?) (?:to(?: read| say)?|into|with|by|for|as|${ARROW}) (?<to>.+)`,
  ],
  ['swap', phrase`${WRITE} (?<to>.+?),? (?:instead of|rather than|in place of|and not|not) (?<from>.+)`],
  [
    'swap',
    phrase`(?:use|say|write|prefer) (?<to>${QUOTED}) (?:for|over|to) (?<from>${QUOTED})|(?:spell|write) (?<from>.+?) as (?<to>.+)`,
  ],
  [
    'swap',
    phrase`(?:instead of|rather than|in place of) (?<from>.+?),? ${WRITE} (?<to>.+)|${DO_NOT} (?:say|use|write) (?<from>.+?), ${WRITE} (?<to>.+)`,
  ],
  [
    'swap',
    phrase`(?<from>.+?) (?:should|must|needs to|ought to) (?:be (?:replaced (?:with|by)|changed to|spel(?:t|led)|written(?: as)?)|read|say|become) (?<to>.+)`,
  ],
  ['swap', phrase`(?<from>.+?) (?:should|must|needs to|ought to) be (?<to>${QUOTED}|(?<opinion>\S+))`],
  [
    'swap',
    phrase`(?<to>${QUOTED}),? (?:not|instead of|rather than) (?<from>${QUOTED})|make (?<from>${QUOTED}) (?:into |read |say )?(?<to>${QUOTED})`,
  ],
  ['swap', phrase`(?<from>.+?) ?${ARROW} ?(?<to>.+)|s/(?<from>[^/]+)/(?<to>[^/]*)/?g?i?`],
  ['after', phrase`(?:add|insert|put) (?<to>.+?) after (?<from>.+)`],
  ['before', phrase`(?:add|insert|put) (?<to>.+?) (?:before|in front of) (?<from>.+)`],
  [
    'swap',
    phrase`(?:delete|remove|cut(?: out)?|strike(?: out)?|take out|get rid of) (?<from>(?:.+ )?${QUOTED}|(?:the |every )?word \S+)|delete (?<from>\S+|this \w+|the selection)`,
  ],
  ['exactly', phrase`(?<recase>capitali[sz]e|lower-?case|upper-?case) (?<from>${QUOTED}|\S+)`],
];

/** The second half of "replace X with Y and Z with W". */
const ELLIPSIS = phrase`(?<from>${QUOTED}|\S+(?: \S+)?) (?:with|to|for|by) (?<to>${QUOTED}|\S+(?: \S+)?)`;

const OCCURRENCES = new RegExp(
  `^(?:(?:(?:all|every|each|any|both)(?: of)?(?: the)?|(?:the )?(?<nth>${ORDINAL})) (?=\\S))?(?:(?:the )?(?:occurrences?|instances?|uses?|mentions?|cases?) of )?(?:(?:the )?(?:word|term|phrase|name|spelling|typo|variable|(?:heading|title)(?= ⟦)) (?=\\S))?(?:the (?=⟦))?`,
  'i',
);

/** Unquoted, these describe words instead of giving them. */
const DESCRIBES_OLD = phrase`(?:the |my |your |this |that )?(?:(?:whole|first|second|third|last|opening) )?(?:tone|voice|style|tense|title|headings?|intro(?:duction)?|conclusion|ending|paragraph|sentence|section|example|wording|spelling|grammar|dialect|language|post|code|everything|fix(?:es)?|changes?|edits?|links?|lines? \d+)|them|those|these|nothing|anything`;
const DESCRIBES_NEW =
  /^(?:something|anything|some |whatever|what |how |be |make |sound |more |less |an? (?:\w+er|more|less|different|new|synonym|real|proper) ?|(?:the |its )?(?:original|correct|right|plural|singular)\b|(?:british|american|uk|us) |(?:lower|upper|title|sentence) ?case|bold$|italics?$)/i;
/** Unquoted words may run over "and" only into a word or two that cannot start a clause. */
const RUNS_ON =
  /[,:;] | \(| [-–—] | (?:(?:but|then|also|except|because|since|so|please|apart from|other than|where|only|(?<!\b(?:do|does|did|is|are|was|were|can|will|would|should|has|have) )not)\b|(?:and|plus) (?:\S+ \S+ \S|(?:save|run|check|undo|redo|revert|ship|stop|tidy|shorten|fix|make|keep|leave|reject|accept|re-?check|publish|done|thanks|so|we|I|it|that|you|go|be|add|cut|remove|delete|polish|simplify|rewrite)\b))(?<=\S)/i;

/** After "X should be", these are opinions, unless they look like another spelling of X. */
const OPINION =
  /(?:ed|er|ent|ant|al|ive|ous|ble|ic|y|ar|ful|se)$|^(?:bold|gone|fine|ok|here|there|left|kept|short|long|brief|first|last|cut|split|good|fun|simple|plain|one|out|in)$/i;
const A_PLACE =
  / (?:in|on|at|under|inside|near|after|before) (?:the|this|that|my|all|every|each|lines?|paragraphs?|sections?)\b/i;

const MARKS: Record<string, string> = {
  comma: ',',
  'full stop': '.',
  period: '.',
  colon: ':',
  semicolon: ';',
  'question mark': '?',
};

function recased(text: string, how: string): string {
  if (/^lower/i.test(how)) return text.toLowerCase();
  return /^upper/i.test(how) ? text.toUpperCase() : text.replace(/^./u, (first) => first.toUpperCase());
}

function read(
  how: Replacement['how'],
  groups: Record<string, string | undefined>,
  quotations: Quotation[],
): Replacement | null {
  const occurrences = OCCURRENCES.exec(groups.from ?? '');
  const old = (groups.from ?? '').slice(occurrences?.[0].length);
  const fresh = (groups.to ?? '').replace(/^(?:the (?:word|term|phrase) |just |an? (?=⟦))| instead$/gi, '');
  const oldQuoted = quotationOf(old, quotations);
  const freshQuoted = quotationOf(fresh, quotations);
  const named = /\b(?:word|term|phrase|name|variable) $/i.test(occurrences?.[0] ?? '');
  if (!oldQuoted && (old.includes('⟦') || RUNS_ON.test(old) || (!named && DESCRIBES_OLD.test(old))))
    return null;
  if (!freshQuoted && (fresh.includes('⟦') || RUNS_ON.test(fresh) || DESCRIBES_NEW.test(fresh))) return null;
  if (!freshQuoted && A_PLACE.test(fresh) && !A_PLACE.test(` ${old}`)) return null;
  if (
    groups.opinion &&
    OPINION.test(fresh) &&
    !(oldQuoted?.text ?? old).toLowerCase().startsWith(fresh.slice(0, 2).toLowerCase())
  )
    return null;
  const selected =
    !oldQuoted &&
    !named &&
    phrase`this|it|that|(?:the|my) selection|(?:the )?selected text|this (?:word|phrase|text|bit)`.test(old);
  const from = oldQuoted?.text ?? unmask(old, quotations);
  if (from.trim() === '') return null;
  const inCode = oldQuoted?.raw.startsWith('`') ?? false;
  // Backticks on one side alone are meant: "replace numpy with `numpy`".
  const literal =
    freshQuoted?.raw.startsWith('`') && !inCode && freshQuoted.text.toLowerCase() === from.toLowerCase();
  const mark =
    how === 'after' || how === 'before' ? MARKS[fresh.toLowerCase().replace(/^an? /, '')] : undefined;
  const typed = literal ? freshQuoted?.raw : (freshQuoted?.text ?? mark ?? fresh.replace(/^nothing$/i, ''));
  const nth = occurrences?.groups?.nth;
  return {
    type: 'replace',
    from: selected ? null : from,
    to: groups.recase ? recased(from, groups.recase) : (typed ?? ''),
    loose: !freshQuoted && fresh !== '',
    how,
    marks: inCode ? 'code' : oldQuoted || named ? 'quotes' : 'none',
    nth: nth ? ordinalOf(nth) : null,
    scope: null,
  };
}

function scopeOf(text: string, quotations: Quotation[]): Target | null {
  const words = text
    .replace(/^(?:but )?only | only$/gi, '')
    .replace(/^(?:wherever|every time) it (?:appears|occurs)$/i, 'everywhere');
  const scope = parseTarget(
    words.replace(
      /^(?:everywhere,? )?(?:including|even)(?: in)? (.+)|^(?:everywhere,? )?(?:in )?(.+) (?:too|included)$/i,
      'the text and $1$2',
    ),
    quotations,
  );
  if (
    !scope ||
    hasBareWords(scope) ||
    scope.any.some((each) => each.words.length + each.nth.length > 0 || each.refers)
  )
    return null;
  return scope;
}

const SCOPE_START =
  /,? (?=(?:but )?(?:only )?(?:on|in|at|inside|within|between|under|everywhere|throughout|globally|here|wherever|every time|including|even in)\b)/gi;

/** A place may follow the new words, or the old ones: "change X on line 3 to Y". */
function withoutScope(text: string, quotations: Quotation[]): { text: string; scope: Target } | null {
  for (const start of text.matchAll(SCOPE_START)) {
    const scope = scopeOf(text.slice(start.index + start[0].length), quotations);
    if (scope) return { text: text.slice(0, start.index), scope };
  }
  return null;
}

export function parseReplacement(
  clause: string,
  quotations: Quotation[],
  afterAnother: boolean,
): Replacement | null {
  const scoped = withoutScope(clause, quotations);
  const forms: typeof FORMS = afterAnother ? [...FORMS, ['swap', ELLIPSIS]] : FORMS;
  // In "replace 'this page' with here", the last word is no place.
  for (const outer of scoped ? [scoped, null] : [null]) {
    for (const [how, pattern] of forms) {
      const groups = pattern.exec(outer?.text ?? clause)?.groups;
      if (!groups) continue;
      const inner = outer ? null : withoutScope(groups.from ?? '', quotations);
      const replacement = read(how, { ...groups, from: inner?.text ?? groups.from ?? 'this' }, quotations);
      if (replacement) return { ...replacement, scope: (outer ?? inner)?.scope ?? null };
    }
  }
  return null;
}
