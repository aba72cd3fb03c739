/** The ways to answer a finding with other words: an alternative, one's own, or the one thing that it asks for. */
import { type ReactElement, useEffect, useState } from 'react';
import type { Ask } from '../../src/document/asks.ts';
import type { Tied } from '../../src/document/choices.ts';
import { lineEndAt, withLineEnd } from '../../src/document/lines.ts';
import type { Picture, ThreadFinding } from '../../src/service/contract.ts';
import { TextBox } from '../controls/text-box.tsx';
import { differences } from '../post/differences.ts';
import { desk, setDesk } from '../state/desk.ts';
import { moveToUndecided } from '../state/findings.ts';
import { pictureAt } from '../state/pictures.ts';
import { choose } from '../state/review.ts';
import { withSigns, wordsOf } from './snippet.tsx';

type Props = { finding: Tied<ThreadFinding> };

/** Only in these is a finding's text plain words, which others can take the place of without breaking markup. */
export function isRewritable({ category, replacement, inEdit }: Tied<ThreadFinding>): boolean {
  return replacement !== null || (!inEdit && ['spelling', 'grammar', 'style'].includes(category));
}

function nameOf(finding: Props['finding'], alternative: string): string {
  const isLong = finding.inEdit !== undefined || alternative.length > 40;
  const parts = isLong
    ? differences(wordsOf(finding), alternative, 'phrase')
    : [{ replacement: alternative }];
  return withSigns(parts.map(({ replacement }) => replacement).join(' … ')) || 'Remove it';
}

/** A query's first suggestion is on its card as a change, for Accept to make. */
export function Alternatives({ finding }: Props): ReactElement | null {
  const shown = [...finding.alternatives.entries()].slice(finding.replacement === null ? 1 : 0);
  if (shown.length === 0) return null;
  return (
    <div className="alternatives" role="group" aria-label="Alternatives">
      <small>or</small>
      {shown.map(([index, alternative]) => (
        <button key={alternative} onClick={() => void choose(finding, alternative)}>
          {index < 5 && <kbd aria-hidden="true">{index + 1}</kbd>}
          {nameOf(finding, alternative)}
        </button>
      ))}
    </div>
  );
}

export function Rewrite({ finding, text }: Props & { text: string }): ReactElement {
  return (
    <TextBox
      label="Your replacement"
      action="Use this"
      initial={finding.replacement ?? finding.original}
      focus="all"
      mayBeEmpty
      onSubmit={(own) => choose(finding, withLineEnd(own, lineEndAt(text, finding.start)))}
      onCancel={() => setDesk({ rewriting: null })}
    />
  );
}

function Thumbnail({ address }: { address: string }): ReactElement {
  const [picture, setPicture] = useState<Picture>();
  useEffect(() => void pictureAt(address).then(setPicture), [address]);
  return (
    <span className="thumbnail">
      {picture && ('src' in picture ? <img src={picture.src} alt="The image in question" /> : picture.why)}
    </span>
  );
}

export function Answer({
  finding,
  ask,
  isAsked,
  goesOn,
}: Props & { ask: Ask; isAsked: boolean; goesOn: boolean }): ReactElement {
  async function answer(text: string): Promise<void> {
    const chosen = choose(finding, ask.fill(text));
    if (goesOn) {
      moveToUndecided([finding]);
      const { active } = desk();
      // The next place's field takes the keys, as the reviewer is likely to type straight on.
      if (active) setDesk({ active: { ...active, by: 'card' }, rewriting: active.id });
    }
    await chosen;
  }
  return (
    <div className="answer">
      {ask.picture && <Thumbnail address={ask.picture} />}
      <TextBox
        key={String(isAsked)}
        label={ask.label}
        placeholder={ask.label}
        action="Add it"
        focus={isAsked ? 'end' : undefined}
        onSubmit={answer}
      />
    </div>
  );
}

/** Both versions of a passage that was changed here and on disk. */
export function Versions({ finding }: Props): ReactElement {
  const [mine = ''] = finding.alternatives;
  return (
    <dl className="versions">
      {Object.entries({ 'In the file': finding.original, Yours: mine }).map(([name, words]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{words === '' ? <small>Nothing</small> : <span className="snippet">{words}</span>}</dd>
        </div>
      ))}
    </dl>
  );
}
