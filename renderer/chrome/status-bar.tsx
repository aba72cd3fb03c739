import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { countWords, minutesToRead } from '../../src/document/about.ts';
import type { StepName, StepState } from '../../src/service/contract.ts';
import { openDialog, type ShownThread, useDesk } from '../state/desk.ts';
import { draftOf } from '../state/draft.ts';
import { count, DIALECT_NAMES, FLAVOUR_NAMES, STEP_STATES } from '../words.ts';
import { CloseRead } from './close-read.tsx';
import { Stop } from './run-controls.tsx';

const STAGES: [string, StepName[]][] = [
  ['Read', ['read']],
  ['Words', ['extractText', 'validateText']],
  ['Code', ['extractCode', 'validateCode']],
  ['Page', ['mergeFixes', 'checkHtml']],
  ['Review', ['review']],
  ['Save', ['save']],
];

const TELLING_FIRST: StepState['state'][] = ['failed', 'running', 'paused', 'waiting'];

function stateOf(steps: StepState[], names: StepName[]): StepState['state'] {
  const states = names.map((name) => steps.find((step) => step.name === name)?.state ?? 'waiting');
  return TELLING_FIRST.find((state) => states.includes(state)) ?? 'done';
}

/** In milliseconds. Counting reads the whole post, so it waits for a rest in the typing. */
const COUNT_AFTER = 800;

function Length({ view }: { view: ShownThread }): ReactElement {
  const [words, setWords] = useState(view.about.words);
  useEffect(() => {
    const timer = setTimeout(() => setWords(countWords(draftOf(view))), COUNT_AFTER);
    return () => clearTimeout(timer);
  }, [view.original, view.findings]);
  return (
    <span className="length">
      {count(words, 'word')}
      {words > 0 && ` · ${minutesToRead(words)} min read`}
    </span>
  );
}

export function StatusBar({ view }: { view: ShownThread }): ReactElement {
  const usual = useDesk((desk) => desk.settings?.dialect);
  const dialect = view.options.dialect ?? usual;
  const { input, output, requests } = view.tokens;
  return (
    <footer className="status-bar">
      <button
        className="quiet stages"
        aria-label="Steps"
        title="Show the steps"
        onClick={() => openDialog({ name: 'steps' })}
      >
        {STAGES.map(([label, names]) => {
          const state = stateOf(view.steps, names);
          return (
            <span
              key={label}
              className="stage-light"
              data-state={state}
              title={`${label}: ${STEP_STATES[state]}`}
            >
              <span>{label}</span>
            </span>
          );
        })}
      </button>
      {view.status === 'running' && <Stop />}
      <CloseRead view={view} />
      <span className="spacer" />
      <Length view={view} />
      {requests > 0 && (
        <span title={`${input} in and ${output} out, in ${count(requests, 'request')}`}>
          {count(input + output, 'token')}
        </span>
      )}
      <button
        className="quiet"
        title="How to check this post"
        disabled={view.status === 'saved'}
        onClick={() => openDialog({ name: 'checks' })}
      >
        <SlidersHorizontal />
        {FLAVOUR_NAMES[view.flavour]}
        {dialect && `, ${DIALECT_NAMES[dialect]}`}
      </button>
    </footer>
  );
}
