import { X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Convention, Conventions, StyleChange } from '../../src/document/house-style.ts';
import { counted } from '../../src/document/words/counted.ts';
import type { Habit, HouseStyleView } from '../../src/service/contract.ts';
import { Choice } from '../controls/choice.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { ask } from '../state/connection.ts';
import { desk, useDesk } from '../state/desk.ts';
import { attempt } from '../state/notices.ts';
import { act } from '../state/review.ts';
import { DIALECT_NAMES } from '../words.ts';

const NAMES: {
  [Name in Convention]: [label: string, choices: Record<NonNullable<Conventions[Name]>, string>];
} = {
  headingCase: ['Headings', { sentence: 'Sentence case', title: 'Title Case' }],
  serialComma: ['Serial comma', { always: 'Red, green, and blue', never: 'Red, green and blue' }],
  contractions: ['Contractions', { expand: 'Do not', contract: 'Don’t' }],
  sentenceSpacing: ['After a stop', { one: 'One space' }],
  unitSpacing: ['Numbers and units', { space: '60 GB', none: '60GB' }],
  quotes: ['Quotation marks', { curly: '“Curly”', straight: '"Straight"' }],
  dashes: ['Dashes', { em: 'Em—closed', 'spaced-em': 'Em — spaced', 'spaced-en': 'En – spaced' }],
  abbreviations: ['Abbreviations', { 'spell-out': 'Spelt out on first use' }],
};
const CHOICES = Object.entries(NAMES) as [Convention, [string, Record<string, string>]][];

function nameOf({ dialect, conventions = {}, terms = {} }: StyleChange): string {
  return [
    ...(dialect ? [`Spelling: ${DIALECT_NAMES[dialect]}`] : []),
    ...CHOICES.flatMap(([name, [label, choices]]) =>
      conventions[name] ? `${label}: ${choices[conventions[name]]}` : [],
    ),
    ...Object.entries(terms).map(([avoided, preferred]) => `${avoided} → ${preferred}`),
  ].join(', ');
}

function Learning({
  thread,
  change,
}: {
  thread: string;
  change(change: StyleChange): Promise<boolean>;
}): ReactElement {
  const [learnt, setLearnt] = useState<{ posts: number; habits: Habit[] } | 'reading'>();
  async function learn(): Promise<void> {
    setLearnt('reading');
    setLearnt(await attempt(() => ask((service) => service.learnHouseStyle({ thread }))));
  }
  async function adopt(habit: Habit): Promise<void> {
    if (!(await change(habit.change))) return;
    setLearnt((now) =>
      typeof now === 'object' ? { ...now, habits: now.habits.filter((other) => other !== habit) } : now,
    );
  }
  return (
    <div className="field learning">
      <button disabled={learnt === 'reading'} onClick={() => void learn()}>
        Learn from this blog
      </button>
      <small role="status">
        {learnt === undefined && 'Reads its published posts, and proposes what they already do.'}
        {learnt === 'reading' && 'Reading the posts…'}
        {typeof learnt === 'object' &&
          `Read ${counted(learnt.posts, 'other post')}.${learnt.habits.length === 0 ? ' They show no more habits that are clear enough.' : ''}`}
      </small>
      {typeof learnt === 'object' && (
        <ul aria-label="What this blog does">
          {learnt.habits.map((habit) => (
            <li key={nameOf(habit.change)}>
              <span>{nameOf(habit.change)}</span>
              <small>
                {habit.follows} of {habit.of} places
              </small>
              <button aria-label={`Use ${nameOf(habit.change)}`} onClick={() => void adopt(habit)}>
                Use
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function OfBlog({ thread }: { thread: string }): ReactElement | null {
  const first = useAnswer((service) => service.houseStyle({ thread }), thread);
  const [changed, setChanged] = useState<HouseStyleView>();
  const isChanged = useRef(false);
  // One check when the reviewer is done here, not one for each choice.
  useEffect(
    () => () =>
      void (
        isChanged.current &&
        desk().view?.status === 'paused' &&
        act((service) => service.checkAgain({ thread }))
      ),
    [],
  );
  const style = changed ?? first.value;
  if (!style) return first.fault ? <p>{first.fault}</p> : null;
  if (style.path === null)
    return <p>This post came without its folder. Open it by its path to set its blog’s house style.</p>;

  async function change(wanted: StyleChange): Promise<boolean> {
    const after = await attempt(() => ask((service) => service.changeHouseStyle({ thread, change: wanted })));
    if (after) setChanged(after);
    isChanged.current ||= after !== undefined;
    return after !== undefined;
  }

  return (
    <>
      <small>
        For every post of this blog. Kept in <code>{style.path}</code>. {style.failures.join(' ')}
      </small>
      <div className="conventions">
        <Choice
          label="Spelling"
          names={DIALECT_NAMES}
          none="Not set"
          value={style.dialect}
          onChange={(dialect) => void change({ dialect: dialect ?? null })}
        />
        {CHOICES.map(([name, [label, names]]) => (
          <Choice
            key={name}
            label={label}
            names={names}
            none="Not set"
            value={style.conventions[name]}
            onChange={(choice) => void change({ conventions: { [name]: choice ?? null } })}
          />
        ))}
      </div>
      <div className="field">
        <h3>Terms</h3>
        {Object.keys(style.terms).length === 0 && (
          <small>Say “change e-mail to email, always, for this blog”, and it is listed here.</small>
        )}
        <ul className="chips" aria-label="Terms">
          {Object.entries(style.terms).map(([avoided, preferred]) => (
            <li key={avoided}>
              {avoided} → {preferred}
              <IconButton
                icon={X}
                label={`Remove ${avoided}`}
                onClick={() => void change({ terms: { [avoided]: null } })}
              />
            </li>
          ))}
        </ul>
      </div>
      <Learning thread={thread} change={change} />
    </>
  );
}

export function HouseStyleSettings(): ReactElement {
  const thread = useDesk((desk) => desk.shown);
  return thread ? (
    <OfBlog thread={thread} />
  ) : (
    <p>A house style belongs to a blog. Open one of its posts first.</p>
  );
}
