import { isFix } from '../document/finding.ts';
import { counted } from '../document/words/counted.ts';
import { askModel } from './ask-model.ts';
import type { Clause } from './clause.ts';
import { decide } from './decide.ts';
import { type Message, parseMessage } from './message.ts';
import type { Command, FeedbackInput, Plan } from './plan.ts';
import { replace } from './replace.ts';
import { type Done, Round } from './round.ts';
import { NotFound } from './select.ts';
import { whatWasMeant } from './target.ts';
import { answersAQuestion, isApproval } from './verdict.ts';
import { quoted } from './wording.ts';

export type { FeedbackInput, Plan } from './plan.ts';

const COMMAND_REPLIES: Record<Command, string> = {
  'run-code': 'Running the code.',
  'check-again': 'Checking the post again.',
  undo: 'Undid the last step.',
  redo: 'Redid the last step.',
};

const EXAMPLES =
  'You can say, for example, “revert the code changes”, “leave line 12 alone” or “replace X with Y”.';
const NEEDS_A_MODEL = 'Freer requests need a model.';
const HOW_TO_SAVE = 'Say “all good” on its own to save.';

/** "Undo it" is a command only if the message gives "it" nothing else to mean; "revert that" then is one too. */
function withPronounsSettled(clause: Clause, round: Round): Clause['meaning'] {
  const { meaning, text } = clause;
  const hasReferent = round.input.selection !== undefined || round.named.length > 0;
  if (
    meaning.type === 'command' &&
    meaning.command === 'undo' &&
    hasReferent &&
    /\bundo (?:it|that)\b/i.test(text)
  ) {
    return { type: 'decide', verb: 'reject', target: whatWasMeant() };
  }
  if (meaning.type !== 'decide' || hasReferent || round.input.conversation.length === 0) return meaning;
  const pointsBack =
    /^(?:\w+,? )*?(?:(?:revert|take back|reverse|cancel) that|take that back|(?:put|change|bring) (?:it|that|them|those) back|(?:undo|revert) (?:the |your )?last (?:change|edit))(?: please)?$/i;
  return meaning.verb !== 'spare' && pointsBack.test(text) ? { type: 'command', command: 'undo' } : meaning;
}

async function carryOut(round: Round, meaning: Clause['meaning'], clause: Clause): Promise<Done | null> {
  try {
    if (meaning.type === 'decide') return decide(round, meaning, clause.sentence);
    if (meaning.type === 'replace') return await replace(round, meaning);
  } catch (error) {
    if (!(error instanceof NotFound)) throw error;
    return { clear: false, reply: error.message };
  }
  return meaning.type === 'unclear'
    ? { clear: false, reply: `I did not understand ${quoted(clause.text)}.` }
    : null;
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
  ) {
    const { reply } = decide(round, { type: 'decide', verb: 'like', target: whatWasMeant() }, 0);
    return { clear: true, reply: `${reply} Nothing was saved: say “save” for that.` };
  }
  return {
    clear: false,
    reply: `Nothing was changed or saved. ${HOW_TO_SAVE}${praises ? '' : ` ${EXAMPLES}`}`,
  };
}

/**
 * Reads a reviewer's message. The offline grammar goes first, and the model, if there is one, gets only the
 * clauses that are left. This changes nothing itself, and only the grammar can approve or give a command.
 */
export async function understandFeedback(input: FeedbackInput): Promise<Plan> {
  const message = parseMessage(input.text);
  const round = new Round(input);
  const said: string[] = [];
  const leftOver: { clause: Clause; why: string }[] = [];
  const commands = new Set<Command>();
  for (const clause of message.clauses) {
    const meaning = withPronounsSettled(clause, round);
    const isStep = meaning.type === 'command' && (meaning.command === 'undo' || meaning.command === 'redo');
    // The rest of the message speaks of a draft that an undo would take away.
    if (
      commands.has('undo') ||
      commands.has('redo') ||
      (isStep && said.length + leftOver.length + commands.size > 0)
    ) {
      if (meaning.type !== 'assent')
        leftOver.push({ clause, why: `Send ${quoted(clause.text)} as a message of its own.` });
      continue;
    }
    if (meaning.type === 'command') commands.add(meaning.command);
    const done = await carryOut(round, meaning, clause);
    if (done?.clear) said.push(done.reply);
    else if (done) leftOver.push({ clause, why: done.reply });
  }

  const command = commands.has('run-code') ? 'run-code' : ([...commands][0] ?? null);
  const outcome = async (approve: boolean, unclear: boolean, notes: string[] = []): Promise<Plan> => {
    const edits = await round.editsWithLinks();
    const links = edits.length - round.edits.length;
    if (links > 0) said.push(`Updated ${counted(links, 'link')} to match.`);
    return {
      approve,
      statuses: round.statuses,
      edits,
      command,
      unclear,
      reply: said.join(' '),
      notes,
      comments: [],
      keep: null,
      offers: [],
    };
  };
  if (leftOver.length === 0 && !round.changesDraft && isApproval(message, round)) {
    const changes = input.findings.filter(
      (finding) => isFix(finding) && finding.status !== 'rejected',
    ).length;
    said.splice(0, said.length, `Approved, with ${counted(changes, 'change')}.`);
    return outcome(true, false);
  }
  const isIdle = said.length + leftOver.length + commands.size === 0;
  if (isIdle && !(input.model && answersAQuestion(message, round))) {
    const { clear, reply } = smallTalk(message, round);
    said.push(reply);
    return outcome(false, !clear);
  }

  let asked: Done & { notes: string[] } = { clear: leftOver.length === 0, reply: '', notes: [] };
  if (input.model && (isIdle || leftOver.length > 0) && command !== 'undo' && command !== 'redo') {
    const request =
      said.length + commands.size === 0 ? input.text : leftOver.map(({ clause }) => clause.text).join('; ');
    asked = await askModel(round, input.model, request.trim(), said);
    said.push(asked.reply);
  } else {
    said.push(...leftOver.map(({ why }) => why));
    if (!input.model && leftOver.some(({ clause }) => clause.meaning.type === 'unclear'))
      said.push(EXAMPLES, NEEDS_A_MODEL);
  }
  if (command) said.unshift(COMMAND_REPLIES[command]);
  const assents = message.clauses.some(
    ({ meaning }) => meaning.type === 'assent' && ['praise', 'save'].includes(meaning.assent),
  );
  if (assents && !isIdle) said.push(`Nothing was saved yet. ${HOW_TO_SAVE}`);
  return outcome(false, !asked.clear, asked.notes);
}
