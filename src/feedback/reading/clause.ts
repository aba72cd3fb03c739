import type { Call } from '../action.ts';
import { PATTERNS } from '../catalogue.ts';
import { type Assent, assentOf } from './approval.ts';
import { MISSING, NO_FINDINGS, READERS, type Scene } from './arguments.ts';
import { Matcher } from './match.ts';
import { DO_NOT, phrase } from './phrase.ts';
import { asOrder, isTentative, withoutLead, withoutThanks } from './politeness.ts';
import { stanceOn } from './stance.ts';
import { EXCEPT, hasBareWords, isNarrowed, isSweeping, parseTarget, type Target } from './target.ts';
import { PRONOUN } from './text.ts';
import { withoutContrast } from './vocabulary.ts';

export type Meaning =
  /** One that `isMissing` names something that the post does not have, and carrying it out says what. One that `isEmpty` names no findings. */
  | (Call & { type: 'call'; isMissing?: boolean; isEmpty?: boolean; topic?: string })
  | { type: 'assent'; assent: Assent }
  /** "Except the code", which narrows the clause beside it. */
  | { type: 'except'; target: Target }
  /** "About line 3", which the next clause must take up. */
  | { type: 'mention'; topic: string }
  /** "Don't save yet"; "not all good"; "otherwise fine"; "never mind". */
  | { type: 'hold' | 'dissent' | 'aside' | 'retract' | 'unclear' };

export interface Clause {
  meaning: Meaning;
  /** As it was typed, and what was typed between it and the clause before. */
  text: string;
  joint: string;
  sentence: number;
  /** "Always, for this blog" was said of it. */
  isForBlog?: boolean;
}

export const UNCLEAR: Meaning = { type: 'unclear' };

const HOLD = phrase`${DO_NOT} (?:save|approve|publish|ship|write|commit|run|execute|check|re-?check|undo|redo)(?: (?:it|this|that|anything|the (?:post|file|draft|code)))?(?: (?:just )?yet| again)?|wait|hold (?:on|off)(?: (?:on )?saving)?|hang on|stop|not (?:just )?yet|not now|one (?:moment|sec(?:ond)?|more thing)|(?:I'?m |I am )?(?:not (?:done|finished|ready)(?: yet)?|still (?:reading|reviewing|looking))|save (?:it )?later`;
const DISSENT = phrase`no+|nope|nah|(?:(?:it|this|that)(?:'s| is) |(?:it|this|that) (?=isn))?(?:not|isn'?t) (?:quite |all |so |very |really )*(?:good|ok(?:ay)?|fine|right|approved|great|ready|quite)(?: yet| enough)?|(?:(?:it|this|that) )?does(?: not|n'?t) look (?:good|right)|(?:I )?(?:do not|don'?t|can'?t|cannot) approve|almost(?: there)?|nearly(?: there)?|(?:looks )?mostly (?:good|fine|ok(?:ay)?)|👎`;
const ASIDE =
  /^(?:otherwise|other than that|apart from that|besides that|aside from that),? (.+)|^(.+) (?:otherwise|apart from that|other than that)$/i;
const RETRACT = phrase`never ?mind(?: that)?|scratch that|forget (?:that|it)|no,? wait|wait,? no|just kidding|jk|or (?:maybe )?not|on second thoughts?|ignore (?:that|me)|oops|actually,? (?:no|don'?t)|(?:(?:actually|no|wait|on second thoughts?),? )+(?:leave|keep) (?:it|that)(?: in| alone| be| as (?:it )?is)?`;
const EXCEPTION = phrase`(?:${EXCEPT}|(?:but |and )?(?:just )?not|but without|but(?= the | line )) (.+)`;

const MENTION = phrase`(?:modify|change|look at|see|regarding|about|as for|for|re|go to|find|you (?:broke|changed|messed up)|(?:I'?m )?(?:not sure|unsure) about) (.+)|(.+?) (?:is|are|looks?|seems?) (?:wrong|bad|incorrect|off)|(.+)`;

/** "Write the number out" is "write out the number". */
const PARTICLE = /^(\w+) (.+) (out|off|up|down|away)$/i;

const REMARK =
  /^(.+?)(?:'s| (?:is|are|was|does|do)(?:n'?t)?| (?:feel|seem|read|sound|look|add|drag|repeat)s?)(?: (.*))?$/i;
const DISLIKES = phrase`(?:I'm )?(?:not (?:keen on|sure about|a fan of|wild about)|(?:I )?don't (?:like|love)) (⟦\d+⟧)`;
/** In "the intro is full of jargon, cut it", "it" may be either. */
const HAS_ANOTHER_THING = /\b(?:of|with|by|missing|has|have|need)\b|⟦/i;

/** "The headings are in title case" says how things are, which may be just what is wrong. */
const OBSERVES =
  /^(?!.* missing\b)(?:there(?:'s| is| are)|(?:the|these|those|your|all the) (?:\w+ ){1,2}(?:are|have|use|don't)|you(?:'ve)? use)/i;

export function callIn(clause: string, scene: Scene): (Meaning & { type: 'call' }) | null {
  // A loose phrase around unquoted words that the post does not have was most likely not meant at all.
  const best = new Matcher(clause, scene)
    .readings(PATTERNS)
    .find(
      ({ cost, pattern, args: { text } }) =>
        !(pattern.anyOrder && OBSERVES.test(clause)) &&
        (cost < MISSING || pattern.way.title || text?.type !== 'words' || text.marks !== 'none'),
    );
  if (!best) return null;
  const { action, args, cost, typed } = best;
  const named = typed.changes ?? typed.text ?? '';
  const topic = action.kind === 'decision' && !PRONOUN.test(named) ? named : undefined;
  return { type: 'call', action, args, isMissing: cost >= MISSING, isEmpty: cost >= NO_FINDINGS, topic };
}

/** Unquoted words that the post does not have were likely no argument at all. */
export function isUnread({ meaning, text }: Pick<Clause, 'meaning' | 'text'>): boolean {
  if (meaning.type !== 'call' || !meaning.isMissing) return meaning.type === 'unclear';
  const { text: named } = meaning.args;
  return (named?.type === 'words' && named.marks === 'none') || !/[⟦"“\d]/.test(text);
}

/** What "it" would mean in the next clause: the subject of a remark, such as "the title is too long". */
export function topicOf(clause: Pick<Clause, 'meaning' | 'text'>, scene: Scene): string | undefined {
  const [, disliked] = DISLIKES.exec(asOrder(clause.text)) ?? [];
  if (disliked && isUnread(clause)) return disliked;
  if (!isUnread(clause)) return 'topic' in clause.meaning ? clause.meaning.topic : undefined;
  const [, subject, rest = ''] = REMARK.exec(asOrder(clause.text)) ?? [];
  const isNamed = (slot: string): boolean =>
    (READERS.get(slot)?.read(subject ?? '', scene)?.cost ?? MISSING) < MISSING;
  return subject && !HAS_ANOTHER_THING.test(rest) && ['text', 'heading'].some(isNamed) ? subject : undefined;
}

/** What a clause says, or `null` if some word of it cannot be accounted for. */
export function parseClause(text: string, scene: Scene): Meaning | null {
  const clause = asOrder(text);
  // "Can you save?" and "I think it is fine" lose their lead here, and the message as a whole is judged later.
  const assent = assentOf(text) ?? assentOf(withoutThanks(text));
  if (assent) return { type: 'assent', assent };
  if (clause === '' || assentOf(clause)) return { type: 'aside' };
  if (RETRACT.test(clause) || RETRACT.test(text)) return { type: 'retract' };
  if (HOLD.test(clause)) return { type: 'hold' };
  if (DISSENT.test(clause)) return { type: 'dissent' };
  const aside = ASIDE.exec(clause);
  if (aside && assentOf(aside[1] ?? aside[2] ?? '')) return { type: 'aside' };
  const excepted = EXCEPTION.exec(withoutThanks(`_ ${text}`).slice(2))?.[1];
  const target = excepted === undefined ? null : parseTarget(excepted, scene);
  if (
    target &&
    target.except.length === 0 &&
    !isSweeping(target) &&
    !(scene.round.input.selection && hasBareWords(target))
  )
    return { type: 'except', target };
  // In "change also to too", what looks like a courtesy is an argument.
  let missing: Meaning | null = null;
  const joined = clause.replace(PARTICLE, '$1 $3 $2').replace(/'s now /, ' is now ');
  for (const each of new Set([clause, withoutLead(text), text, withoutContrast(clause), joined])) {
    const call = callIn(each, scene);
    if (call?.args.to?.marks === 'none' && isTentative(text)) continue;
    if (call && !call.isMissing) return call;
    missing ??= call;
  }
  const stance = stanceOn(text, scene);
  const decided = stance?.verb && callIn(`${stance.verb} ${stance.named}`, scene);
  if (decided) return decided;
  const topic = MENTION.exec(clause)?.slice(1).join('') ?? '';
  const named = parseTarget(topic, scene);
  if (named?.any.every((each) => isNarrowed(each) && each.words.length < 2) && !hasBareWords(named))
    return { type: 'mention', topic };
  return missing;
}
