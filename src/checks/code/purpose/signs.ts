/**
 * The ways in which a post tells that code is wrong or old on purpose. They are broad, as one sign only makes a
 * fix ask. The narrow ones, which silence a check outright, are in `document/code/intent.ts`.
 */
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'imu');
const words = (list: string): string =>
  String.raw`\b(?:${list.trim().split(/\s+/).join('|').replaceAll('_', ' ')})\b`;
const label = (list: string): string =>
  String.raw`(?:^\W{0,12}|["'>])(?:${list})(?:\W{0,9}$|["'<]|\W{0,4} ?[(:])`;

const NOT = String.raw`(?:\bnot|n['’]t|\bcannot|\bnever|\bno longer)`;

export const SAYS_WRONG = anyOf(
  words(`reject(?:s|ed)? refus(?:es?|ed) invalid illegal malformed forbid(?:s|den)? disallow(?:s|ed)? wrong(?:ly)?
    incorrect(?:ly)? mistakes? typos? misspel\\w+ bugs? buggy broken breaks fail(?:s|ed|ing)? crash(?:es|ed)?
    complain(?:s|ed)? chokes? blows?_up oops gotchas? pitfalls? culprit offending faulty mangle[sd]? garbled
    forg[eo]t\\w* deliberately intentionally on_purpose accidentally by_accident anti-?pattern tempt(?:ed|ing)
    what_happens can_you_(?:spot|see|find) the_problem (?:an|this|that|following|same|syntax|compiler?|parse)_error
    slips? linters? le(?:ave|aving|ft)_(?:\\w+_)?(?:out|off) (?:the|to)_fix fix(?:ed)?_(?:it|this|that|version) corrected`),
  String.raw`${NOT} (?:\w+ )?(?:work|run|pars|compil|build|load|allow|accept|permit|valid|legal|do th|writ|read|understand|like)`,
  String.raw`(?:\bnot|n['’]t) (?:json|yaml|toml|python|javascript)\b`,
  String.raw`compile_fail|does_not_compile|should_panic|example-bad|[❌🚫⛔👎✗✘]`,
  words('(?:parser|compiler)_(?:gives|gave)_up'),
  // Code that is reported, not recommended.
  words(`(?:sent|showed|gave|handed|e?mailed)_(?:me|us) (?:ask|wonder)\\w*_(?:\\w+_)?why nothing_(?:ran|runs|happen\\w*|work\\w*)
    what_(?:\\w+_){1,4}(?:showed|saw|got|produced|made_of) (?:came|comes)_out ended_up turn(?:ed|s)_(?:\\w+_){1,3}into_this`),
  label(`bad|avoid|don['’]t|error|problem|exercise|quiz`),
);

const VERSION = String.raw`(?:v(?:ersion )?\d|\d+\.[\dx]|(?:python|node(?:\.js)?|pandas|numpy|R|ES) ?\d|(?:19|20)\d\d\b)`;

export const SAYS_OLD = anyOf(
  words(`deprecat\\w+ obsolete legacy outdated out_of_date old-\\w+ previously formerly originally historically
    no_longer any_?more back_(?:then|in_the) years_ago at_the_time (?:you|we|I|one|it|this|that|people)_(?:used|had)_to
    migrat\\w+ upgrad\\w+ porting moderni[sz]\\w+ nowadays these_days what_(?:we|I|you)_had`),
  String.raw`\b(?:old|older|earlier|previous|original|prior|past|early|newer|recent) (?:\w+ )?(?:ways?|code|scripts?|style|api|syntax|versions?|releases?|form|names?|spelling|tutorials?|days|behaviou?r|pythons?|idiom)\b`,
  String.raw`\b(?:before|prior to|until|up to|since|as of|in|under|on|with|from) (?:[\w.-]+ )?${VERSION}`,
  String.raw`\b(?:dropped|removed|renamed|replaced|gone)\b[^.\n]{0,20}(?:\x60|${VERSION})|\x60 (?:\w+ ){1,2}(?:dropped|removed|renamed|replaced|gone)\b`,
  String.raw`\b(?:python|node(?:\.js)?|R|pandas|numpy|scipy|scikit-learn|sklearn|matplotlib|dplyr|ggplot2|tidyr|version) v?\d`,
  String.raw`\b(?:our|my|the|an?|this) (?:19|20)\d\d \w`,
  label('before|old|was|instead of'),
);

/** Anywhere in a post: it was written for versions of its own. */
export const PINS_VERSIONS = anyOf(
  String.raw`\bpy(?:thon)? ?2(?:\.[\dx])?\b`,
  String.raw`\b(?:pandas|numpy|scipy|scikit-learn|matplotlib)(?:==|<=?)\d`,
  String.raw`\b(?:written|tested|pinned|stuck) (?:for|with|on|against|to|at) [\w.-]+ v?\d+\.`,
);

/** In the words after a block: the next one takes its place. */
export const SAYS_REPLACED = anyOf(
  String.raw`\b(?:change|replace|rewrite|update|convert|turn|swap|switch) (?:it|this|that|them|these|those)\b`,
  String.raw`\b(?:becomes?|turns? into|should (?:now )?(?:be|read)|instead|now (?:write|use|reads?))\b[^.]{0,60}:\W*$`,
  String.raw`\w now:\W*$`,
  label('after|new|now|good|better|fixed|correct|right|to|with|into|(?:to|with|into|write|do|use) this'),
);

/** Output from another machine, other data or the author's fancy. */
export const SAYS_ELSEWHERE = anyOf(
  words(`imagine pretend suppose what_if wish expect(?:ed)? might could would may vary varies differ\\w* arbitrary
    something_like roughly approximately (?:on|in|under)_(?:my|Windows|macOS|a_Mac|Linux|PyPy|Jython|Chrome|Firefox|Safari)
    (?:32|64)-bit in_production (?:real|full|actual|whole|your_own)_(?:\\w+_)?(?:data\\w*|list|file|table)`),
);

/** Talk of how code is read, leading up to code that does not parse. */
export const SAYS_SYNTAX = anyOf(words('parsers? syntax punctuation pasted?_from copied_from'));

/** A post that speaks of a slip next to code that has it is showing that slip. */
export const TOPICS: Record<string, RegExp> = {
  'code/curly-quotes': /\b(?:curly|smart|typographi\w+|fancy|straight|curved) (?:\w+ )?(?:quot|apostroph)/i,
  'code/html-entity': /\b(?:entit(?:y|ies)|(?:un|html-?)?escap(?:e[sd]?|ing)|html-?encod\w+)\b/i,
  'code/look-alike': /\b(?:dash(?:es)?|hyphens?|no(?:n-breaking|-break)|zero-width|invisible|full-?width)\b/i,
  'code/broken-continuation': /\b(?:backslash|continuation|trailing (?:white)?space)/i,
  'code/missing-colon': /\bcolons?\b/i,
  'code/json-comma': /\bcommas?\b(?![- ]separated)|\bjson[5c]\b/i,
  'code/python-2': /\bprint`? statement|\bpy(?:thon)? ?2\b|\b2to3\b/i,
  'code/syntax-error':
    /\b(?:missing|unclosed|unbalanced|unmatched|extra|stray|without (?:an?|the)) (?:\w+ )?(?:semicolon|brace|bracket|parenthes|quot|comma|indent)/i,
};
