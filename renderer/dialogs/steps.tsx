import type { ReactElement } from 'react';
import type { Breakpoint } from '../../src/service/contract.ts';
import { Continue, Retry, Stop, waitsToGoOn } from '../chrome/run-controls.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Switch } from '../controls/switch.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { type ShownThread, useDesk } from '../state/desk.ts';
import { act } from '../state/review.ts';
import { changeSettings } from '../state/settings.ts';
import { STEP_NAMES } from '../words.ts';
import { GraphPicture } from './graph-picture.tsx';

const BREAKPOINTS: [Breakpoint, string][] = [
  ['mergeFixes', 'Pause before the fixes are gathered'],
  ['checkHtml', 'Pause before the page is checked'],
];

export function StepsDialog({ view }: { view: ShownThread }): ReactElement {
  const { value: shape, fault } = useAnswer((service) => service.graph(), '');
  const set = useDesk((desk) => desk.settings?.breakpoints) ?? [];
  const toggle = (breakpoint: Breakpoint, on: boolean): unknown =>
    changeSettings({ breakpoints: on ? [...set, breakpoint] : set.filter((each) => each !== breakpoint) });
  return (
    <Dialog title="Steps" wide>
      <div className="steps">
        {shape ? <GraphPicture shape={shape} steps={view.steps} /> : <p>{fault}</p>}
        <div className="stack">
          <p>
            The words and the code are checked side by side. The faint lines are the ways on from the review:
            feedback, a new check, or a save.
          </p>
          {BREAKPOINTS.map(([breakpoint, label]) => (
            <Switch key={breakpoint} on={set.includes(breakpoint)} onChange={(on) => toggle(breakpoint, on)}>
              {label}
            </Switch>
          ))}
          {view.steps.map(
            ({ name, error }) =>
              error && (
                <p key={name} className="bad">
                  {STEP_NAMES[name]}: {error}
                </p>
              ),
          )}
          <div className="row">
            {view.status === 'running' && <Stop />}
            {waitsToGoOn(view) && <Continue />}
            {(view.status === 'failed' || (view.status === 'paused' && view.failures.length > 0)) && (
              <Retry />
            )}
            {view.status === 'paused' && view.pausedAt === 'review' && (
              <button onClick={() => void act((service, thread) => service.checkAgain({ thread }))}>
                Check again
              </button>
            )}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
