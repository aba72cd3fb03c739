import { type ReactElement, type ReactNode, useState } from 'react';
import { counted } from '../../src/document/words/counted.ts';
import type { Shade } from '../../src/service/contract.ts';
import { useAnswer } from '../controls/use-answer.ts';
import type { ShownThread } from '../state/desk.ts';

const KINDS: Record<Shade['kind'], [one: string, many: string]> = {
  long: ['long sentence', 'long sentences'],
  passive: ['passive', 'passives'],
  filler: ['filler word', 'filler words'],
  repeat: ['repeated word', 'repeated words'],
};

/** Takes from the front of `shades` those that start before `end`, each with the shades within it. */
function shaded(text: string, shades: Shade[], start: number, end: number): ReactNode[] {
  const nodes: ReactNode[] = [];
  let at = start;
  for (let shade = shades[0]; shade && shade.start < end; shade = shades[0]) {
    shades.shift();
    const [from, to] = [Math.max(at, shade.start), Math.min(end, shade.end)];
    nodes.push(
      text.slice(at, from),
      <mark key={`${shade.kind} ${from}`} className={shade.kind} title={KINDS[shade.kind][0]}>
        {shaded(text, shades, from, to)}
      </mark>,
    );
    at = to;
  }
  return [...nodes, text.slice(at, end)];
}

/** The draft with what slows a reader down shaded. None of it is a finding. */
export function Clarity({ view }: { view: ShownThread }): ReactElement {
  const { thread, revision } = view;
  const { value, fault } = useAnswer((service) => service.clarity({ thread }), `${thread} ${revision}`, 300);
  const [hidden, setHidden] = useState<string[]>([]);
  if (!value)
    return (
      <div className="clarity" aria-busy={!fault}>
        {fault && <p role="alert">{fault}</p>}
      </div>
    );
  const { draft, shades, grade, words, sentences } = value;
  return (
    <div className="clarity">
      <div className="legend">
        <p>
          <strong>
            {grade === null ? 'Too short for a reading level' : `Reading level: grade ${grade}`}
          </strong>{' '}
          <small>
            {counted(words, 'word')} in {counted(sentences, 'sentence')}
          </small>
        </p>
        {Object.entries(KINDS).map(([kind, names]) => (
          <button
            key={kind}
            className={kind}
            aria-pressed={!hidden.includes(kind)}
            onClick={() =>
              setHidden(hidden.includes(kind) ? hidden.filter((other) => other !== kind) : [...hidden, kind])
            }
          >
            {counted(shades.filter((shade) => shade.kind === kind).length, ...names)}
          </button>
        ))}
      </div>
      <div className="shaded" role="document" aria-label="The draft, shaded for clarity" tabIndex={0}>
        <p>
          {shaded(
            draft,
            shades.filter(({ kind }) => !hidden.includes(kind)),
            0,
            draft.length,
          )}
        </p>
      </div>
    </div>
  );
}
