import { isFix } from '../document/finding.ts';
import type { StyleChange } from '../document/house-style.ts';
import { counted } from '../document/words/counted.ts';
import { COMMAND_REPLIES } from './actions/command.ts';
import { askModel } from './ask-model.ts';
import { decide } from './doing/decide.ts';
import { overlapsAny } from './doing/occurrences.ts';
import { NotFound, Slip } from './doing/outline.ts';
import { type Done, Round } from './doing/round.ts';
import { quoted } from './doing/wording.ts';
import { ASKS_FOR_COMMENT, FOR_THE_BLOG, isVagueYes, offer, withOfferTaken } from './offers.ts';
import { type LeftOver, offersFor, passOn, wordsOf } from './pass-on.ts';
import type { Command, FeedbackInput, Plan } from './plan.ts';
import { type Clause, isUnread } from './reading/clause.ts';
import { type Message, parseMessage } from './reading/message.ts';
import { answersAQuestion, isApproval } from './reading/verdict.ts';

const EXAMPLES =
  'You can say, for example, “revert the code changes”, “leave line 12 alone” or “replace X with Y”.';
const HOW_TO_SAVE = 'Say “all good” on its own to save.';

/** What came of the clauses so far. */
interface Progress {
  said: string[];
  leftOver: LeftOver[];
  keep: StyleChange | null;
  /** Something was done that could hold for the whole blog. */
  mayKeep: boolean;
}

async function carryOut(
  round: Round,
  { meaning, text, sentence, isForBlog = false }: Clause,
): Promise<Done | null> {
  Object.assign(round, { sentence, isForBlog, clause: text });
  if (meaning.type !== 'call') return meaning.type === 'unclear' ? { clear: false, reply: '' } : null;
  try {
    return await meaning.action.run(round, meaning.args);
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return { clear: false, reply: error.message, asks: error instanceof Slip };
  }
}

async function carryOutAll(round: Round, clauses: Clause[]): Promise<Progress> {
  const progress: Progress = { said: [], leftOver: [], keep: null, mayKeep: false };
  const { said, leftOver } = progress;
  const { commands } = round;
  const isStep = (command?: Command): boolean => command === 'undo' || command === 'redo';
  for (const clause of clauses) {
    const { action, args } = clause.meaning.type === 'call' ? clause.meaning : {};
    // The rest of the message speaks of a draft that an undo would take away.
    const mixes =
      isStep((args as { command?: Command } | undefined)?.command) &&
      said.length + leftOver.length + commands.size > 0;
    if ([...commands].some(isStep) || mixes) {
      if (clause.meaning.type !== 'assent')
        leftOver.push({ clause, reply: `Send ${quoted(clause.text)} as a message of its own.`, asks: true });
      continue;
    }
    // A note and the remarks around it are one comment.
    const isPartOfComment = action?.kind === 'comment' && !round.input.model && clauses.some(isUnread);
    const done = isPartOfComment ? { clear: false, reply: '' } : await carryOut(round, clause);
    if (!done) continue;
    if (!done.clear) leftOver.push({ clause, ...done });
    else if (done.reply !== '' && !said.includes(done.reply)) said.push(done.reply);
    const { setting } = done;
    const { keep } = progress;
    if (!clause.isForBlog) progress.mayKeep ||= setting !== undefined && setting.terms === undefined;
    else if (setting)
      progress.keep = {
        ...keep,
        ...setting,
        conventions: { ...keep?.conventions, ...setting.conventions },
        terms: { ...keep?.terms, ...setting.terms },
      };
    else if (done.clear && action?.kind !== 'comment')
      said.push('That is nothing that a house style can hold, so it is for this post alone.');
  }
  return progress;
}

/** What a word or two mean on their own: "scratch that" is the last step, and "yes" on a finding is for that finding. */
function inFull({ text, selection, findings, conversation }: FeedbackInput): string {
  if (!selection) return /^(?:scratch|forget|ignore) that\W*$/i.test(text) ? 'undo' : text;
  if (conversation.at(-1)?.unclear || conversation.at(-1)?.reply.endsWith('?')) return text;
  if (!findings.some(overlapsAny([selection])))
    return /^(?:nice|lovely|brilliant|(?:I )?(?:love|like) (?:it|this))[.!]*$/i.test(text)
      ? `Comment: ${text}`
      : text;
  return text
    .replace(/^(?:ye[sp](?:,? please)?|(?:good|nice) (?:catch|spot))[.!]*$/i, 'accept this')
    .replace(/^no(?:pe|,? thanks)?[.!]*$/i, 'reject this');
}

/** What to say to a message that asks for nothing. */
function smallTalk({ clauses }: Message, round: Round): Done {
  const nothing = `Nothing ${round.input.isPreview ? 'is' : 'was'}`;
  const types = new Set(clauses.map(({ meaning }) => meaning.type));
  const praises = clauses.some(({ meaning }) => meaning.type === 'assent' && meaning.assent !== 'chat');
  if (types.has('dissent'))
    return { clear: false, reply: `${nothing} saved. What should change? ${EXAMPLES}` };
  if (types.has('hold') || types.has('retract'))
    return { clear: true, reply: `${nothing} changed or saved.` };
  if (
    praises &&
    round.input.selection &&
    !clauses.some(({ text }) => /save/i.test(text)) &&
    !round.input.text.includes('?')
  )
    return {
      clear: true,
      reply: `${decide(round, { verb: 'like' }).reply} ${nothing} saved: say “save” for that.`,
    };
  return {
    clear: false,
    reply: `${nothing} changed or saved. ${HOW_TO_SAVE}${praises ? '' : ` ${EXAMPLES}`}`,
  };
}

/**
 * Reads a reviewer's message. The catalogue's phrases go first, and the model, if there is one, gets only the
 * clauses that are left. This changes nothing itself, and no model can approve or give a command.
 */
export async function understandFeedback(given: FeedbackInput): Promise<Plan> {
  const taken = withOfferTaken(given);
  const input = { ...taken, text: inFull(taken) };
  const round = new Round(input);
  const isAnswer = ASKS_FOR_COMMENT.test(input.text.trim());
  const message = isAnswer ? { clauses: [], hedged: true } : parseMessage(round);
  const progress = await carryOutAll(round, message.clauses);
  const { said, leftOver, keep } = progress;
  const { commands } = round;
  const command = commands.has('run-code') ? 'run-code' : ([...commands][0] ?? null);
  const plan = (rest: Partial<Plan>): Plan => {
    const edits = round.editsWithLinks();
    const links = edits.length - round.edits.length;
    if (links > 0) said.push(`${round.did('Update')} ${counted(links, 'link')} to match.`);
    if (keep && input.isPreview) said.push('Keep that in the blog’s house style.');
    const { statuses, comments } = round;
    return {
      approve: false,
      unclear: false,
      notes: [],
      offers: [],
      statuses,
      edits,
      comments,
      withdraws: taken !== given,
      keep,
      command,
      reply: said.join(' '),
      ...rest,
    };
  };

  if (leftOver.length === 0 && !round.changesDraft && isApproval(message, round) && !isVagueYes(input)) {
    const changes = input.findings.filter(
      (finding) => isFix(finding) && finding.status !== 'rejected',
    ).length;
    return plan({
      approve: true,
      reply: `${input.isPreview ? 'Save the post' : 'Approved'}, with ${counted(changes, 'change')}.`,
    });
  }
  if (isAnswer) {
    const isLeft = /Left a comment/.test(input.conversation.at(-1)?.reply ?? '');
    return plan({
      unclear: !isLeft,
      reply: isLeft ? 'It is a comment already.' : 'Say “Comment:”, and then its words.',
    });
  }
  const isAll = said.length + commands.size === 0;
  const isIdle = isAll && leftOver.length === 0;
  if (isIdle && !(input.model && answersAQuestion(message, round))) {
    const { clear, reply } = smallTalk(message, round);
    return plan({
      unclear: !clear,
      reply,
      offers: isVagueYes(input) ? (input.conversation.at(-1)?.offers ?? []) : [],
    });
  }

  const forBlog = `${input.text.trim().replace(/[.!]*$/, '.')} ${FOR_THE_BLOG}.`;
  let result: Partial<Plan> = {
    offers: progress.mayKeep && !keep ? [offer(round, FOR_THE_BLOG, forBlog)] : [],
  };
  if (input.model && (isIdle || leftOver.length > 0) && command !== 'undo' && command !== 'redo') {
    const request = wordsOf(round, leftOver, isAll);
    const asked = input.isPreview
      ? { clear: true, reply: `Ask ${input.model.name}: ${quoted(request)}.`, notes: [] }
      : await askModel(round, input.model, request, said);
    result = {
      unclear: !asked.clear,
      notes: asked.notes,
      offers: input.isPreview || !asked.clear ? offersFor(round, leftOver, request) : [],
    };
    said.push(asked.reply);
  } else if (leftOver.length > 0) {
    const rest = await passOn(round, leftOver, isAll);
    result = { unclear: true, offers: [...rest.offers, ...(result.offers ?? [])] };
    said.push(...rest.said.filter(Boolean));
  }
  if (command) said.unshift(COMMAND_REPLIES[command][input.isPreview ? 1 : 0]);
  const assents = message.clauses.some(({ meaning, text }) =>
    meaning.type === 'assent'
      ? ['praise', 'save'].includes(meaning.assent)
      : meaning.type === 'aside' && /\bsave\b/i.test(text),
  );
  if (assents && !isIdle) said.push(`Nothing ${input.isPreview ? 'is' : 'was'} saved yet. ${HOW_TO_SAVE}`);
  return plan(result);
}
