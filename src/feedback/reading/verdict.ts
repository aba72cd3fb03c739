/** The one place that decides whether a message saves. */
import { strongest } from './approval.ts';
import { verbOf } from './bind.ts';
import type { Clause } from './clause.ts';
import type { Message } from './message.ts';
import type { Round } from '../doing/round.ts';
import { isNarrowed, whatWasMeant } from './target.ts';

function acceptsEverything({ meaning }: Clause): boolean {
  if (meaning.type !== 'call' || !['accept', 'keep'].includes(verbOf(meaning) ?? '')) return false;
  const { changes = whatWasMeant() } = meaning.args;
  return (
    changes.except.length === 0 &&
    changes.any.every((each) => !isNarrowed(each) && each.refers !== 'rest' && !each.asWritten)
  );
}

/** After a question, "yes" and "sounds good" answer that. */
export function answersAQuestion({ clauses }: Message, { input }: Round): boolean {
  const asked = /The model (?:asks|would also)/.test(input.conversation.at(-1)?.reply ?? '');
  const isAnswer = ({ meaning, text }: Clause): boolean =>
    meaning.type === 'assent' &&
    meaning.assent !== 'save' &&
    !/\b(?:all|everything|approved?|lgtm)\b/i.test(text);
  return asked && clauses.length > 0 && clauses.every(isAnswer);
}

/** Every clause assents, and one of them means the whole post. */
export function isApproval(message: Message, round: Round): boolean {
  const { clauses, hedged } = message;
  if (answersAQuestion(message, round)) return false;
  const { selection, conversation } = round.input;
  if (hedged || !clauses.every((clause) => clause.meaning.type === 'assent' || acceptsEverything(clause)))
    return false;
  const assent = strongest(
    clauses.flatMap(({ meaning }) => (meaning.type === 'assent' ? meaning.assent : [])),
  );
  if (assent === 'save') return true;
  // Praise may be for the selected passage alone, and "OK" for the last reply.
  return (
    !selection &&
    (assent === 'praise' ||
      (assent === 'nod' && conversation.length === 0 && !clauses.some(acceptsEverything)))
  );
}
