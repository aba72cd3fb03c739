import { isFix } from '../document/finding.ts';
import type { StyleChange } from '../document/house-style.ts';
import { counted } from '../document/words/counted.ts';
import { COMMAND_REPLIES } from './actions/command.ts';
import { anchorOf, comment } from './actions/comment.ts';
import { askModel } from './ask-model.ts';
import { decide } from './doing/decide.ts';
import { NotFound } from './doing/outline.ts';
import { type Done, Round } from './doing/round.ts';
import { listed, quoted } from './doing/wording.ts';
import { blogOffer, commentOffer, isVagueYes, nearestOffers, withOfferTaken } from './offers.ts';
import type { FeedbackInput, Offer, Plan } from './plan.ts';
import { commandOf, isUnread, rejection, UNDO, verbOf } from './reading/bind.ts';
import type { Clause, Meaning } from './reading/clause.ts';
import { type Message, parseMessage } from './reading/message.ts';
import { whatWasMeant } from './reading/target.ts';
import { answersAQuestion, isApproval } from './reading/verdict.ts';

const EXAMPLES =
  'You can say, for example, “revert the code changes”, “leave line 12 alone” or “replace X with Y”.';
const HOW_TO_SAVE = 'Say “all good” on its own to save.';
const POINTS_BACK =
  /^(?:\w+,? )*?(?:(?:revert|take back|reverse|cancel) that|take that back|(?:put|change|bring) (?:it|that|them|those) back|(?:undo|revert) (?:the |your )?last (?:change|edit))(?: please)?$/i;

/** What came of the clauses so far. */
interface Progress {
  said: string[];
  leftOver: { clause: Clause; why: string; offers?: Offer[] }[];
  keep: StyleChange | null;
  /** Something was done that could hold for the whole blog. */
  mayKeep: boolean;
}

/** "Undo it" is a command only if the message gives "it" nothing else to mean; "revert that" then is one too. */
function withPronounsSettled({ meaning, text }: Clause, round: Round): Meaning {
  const hasReferent = round.input.selection !== undefined || round.named.length > 0;
  if (commandOf(meaning) === 'undo' && hasReferent && /\bundo (?:it|that)\b/i.test(text))
    return rejection(whatWasMeant());
  const verb = verbOf(meaning);
  return verb &&
    verb !== 'spare' &&
    !hasReferent &&
    round.input.conversation.length > 0 &&
    POINTS_BACK.test(text)
    ? UNDO
    : meaning;
}

/** A question about something in the post, which Stet cannot act on, is one for its author. */
function isForAuthor(round: Round, text: string): boolean {
  const isAboutReview = /\b(?:I|you|your|sav(?:e|ed)|approve|revert|fix(?:es)?|changes|good|ok)\b/i.test(
    text,
  );
  return (
    !round.input.model &&
    text.endsWith('?') &&
    !isAboutReview &&
    anchorOf(round, text) !== undefined &&
    nearestOffers(round, text).length === 0
  );
}

async function carryOut(round: Round, meaning: Meaning, { text, sentence }: Clause): Promise<Done | null> {
  Object.assign(round, { sentence, clause: text });
  if (meaning.type === 'unclear')
    return isForAuthor(round, text)
      ? comment.run(round, { note: text })
      : { clear: false, reply: `I did not understand ${quoted(text)}.` };
  try {
    return meaning.type === 'call' ? await meaning.action.run(round, meaning.args) : null;
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return { clear: false, reply: error.message };
  }
}

async function carryOutAll(round: Round, clauses: Clause[]): Promise<Progress> {
  const progress: Progress = { said: [], leftOver: [], keep: null, mayKeep: false };
  const { said, leftOver } = progress;
  const { commands } = round;
  for (const clause of clauses) {
    const meaning = withPronounsSettled(clause, round);
    const isStep = commandOf(meaning) === 'undo' || commandOf(meaning) === 'redo';
    // The rest of the message speaks of a draft that an undo would take away.
    if (
      commands.has('undo') ||
      commands.has('redo') ||
      (isStep && said.length + leftOver.length + commands.size > 0)
    ) {
      if (meaning.type !== 'assent')
        leftOver.push({ clause, why: `Send ${quoted(clause.text)} as a message of its own.`, offers: [] });
      continue;
    }
    const done = await carryOut(round, meaning, clause);
    if (!done) continue;
    if (!done.clear) leftOver.push({ clause, why: done.reply, offers: done.offers });
    else if (done.reply !== '') said.push(done.reply);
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
    else if (done.clear)
      said.push('That is nothing that a house style can hold, so it is for this post alone.');
  }
  return progress;
}

/** What to say to a message that asks for nothing. */
function smallTalk({ clauses }: Message, round: Round): Done {
  const types = new Set(clauses.map(({ meaning }) => meaning.type));
  const praises = clauses.some(({ meaning }) => meaning.type === 'assent' && meaning.assent !== 'chat');
  if (types.has('dissent'))
    return { clear: false, reply: `Nothing was saved. What should change? ${EXAMPLES}` };
  if (types.has('hold')) return { clear: true, reply: 'Nothing was changed or saved.' };
  if (
    praises &&
    round.input.selection &&
    !clauses.some(({ text }) => /save/i.test(text)) &&
    !round.input.text.includes('?')
  )
    return {
      clear: true,
      reply: `${decide(round, { verb: 'like' }).reply} Nothing was saved: say “save” for that.`,
    };
  return {
    clear: false,
    reply: `Nothing was changed or saved. ${HOW_TO_SAVE}${praises ? '' : ` ${EXAMPLES}`}`,
  };
}

/** The nearest actions to what was left over, and last a comment for the author. */
function offersFor(round: Round, { said, leftOver }: Progress): Offer[] {
  const open = leftOver
    .filter(({ offers }) => offers === undefined)
    .map(({ clause }) => clause.text.replace(/^(?:and|but|then) /i, ''));
  const words = said.length + round.commands.size === 0 ? round.input.text.trim() : open.join('; ');
  return [
    ...leftOver.flatMap(({ offers }) => offers ?? []),
    ...leftOver
      .filter(({ clause }) => isUnread(clause))
      .slice(0, 1)
      .flatMap(({ clause }) => nearestOffers(round, clause.text)),
    ...(open.length > 0 ? [commentOffer(round, words)] : []),
  ];
}

/**
 * Reads a reviewer's message. The catalogue's phrases go first, and the model, if there is one, gets only the
 * clauses that are left. This changes nothing itself, and no model can approve or give a command.
 */
export async function understandFeedback(given: FeedbackInput): Promise<Plan> {
  const input = withOfferTaken(given);
  const round = new Round(input);
  const message = parseMessage(round);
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
  const isIdle = said.length + leftOver.length + commands.size === 0;
  if (isIdle && !(input.model && answersAQuestion(message, round))) {
    const { clear, reply } = smallTalk(message, round);
    return plan({
      unclear: !clear,
      reply,
      offers: isVagueYes(input) ? (input.conversation.at(-1)?.offers ?? []) : [],
    });
  }

  let result: Partial<Plan> = { offers: progress.mayKeep && !keep ? [blogOffer(round)] : [] };
  if (input.model && (isIdle || leftOver.length > 0) && command !== 'undo' && command !== 'redo') {
    const request = (
      said.length + commands.size === 0 ? input.text : leftOver.map(({ clause }) => clause.text).join('; ')
    ).trim();
    const asked = input.isPreview
      ? { clear: true, reply: `Ask ${input.model.name}: ${quoted(request)}.`, notes: [] }
      : await askModel(round, input.model, request, said);
    result = {
      unclear: !asked.clear,
      notes: asked.notes,
      offers: input.isPreview || !asked.clear ? offersFor(round, progress) : [],
    };
    said.push(asked.reply);
  } else if (leftOver.length > 0) {
    const offers = offersFor(round, progress);
    result = { unclear: true, offers };
    said.push(...leftOver.map(({ why }) => why));
    if (offers.length > 0 && !input.isPreview)
      said.push(
        `You can say ${listed(
          offers.map(
            ({ label }) =>
              `“${label.charAt(0).toLowerCase()}${label.slice(1).replaceAll('“', '‘').replaceAll('”', '’')}”`,
          ),
          'disjunction',
        )}.`,
      );
    if (!input.model && !input.isPreview && leftOver.some(({ clause }) => clause.meaning.type === 'unclear'))
      said.push('Freer requests need a model.');
  }
  if (command) said.unshift(COMMAND_REPLIES[command][input.isPreview ? 1 : 0]);
  const assents = message.clauses.some(
    ({ meaning }) => meaning.type === 'assent' && ['praise', 'save'].includes(meaning.assent),
  );
  if (assents && !isIdle) said.push(`Nothing ${input.isPreview ? 'is' : 'was'} saved yet. ${HOW_TO_SAVE}`);
  return plan(result);
}
