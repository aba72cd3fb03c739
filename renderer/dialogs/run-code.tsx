import { ShieldAlert, ShieldCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RunPlan } from '../../src/service/contract.ts';
import { Closing, Dialog } from '../controls/dialog.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import type { ShownThread } from '../state/desk.ts';
import { act } from '../state/review.ts';
import { loadSettings } from '../state/settings.ts';
import { count } from '../words.ts';

function Language({ language, blocks, interpreter, advice }: RunPlan['languages'][number]): ReactElement {
  return (
    <section className="result">
      <h3 className="language">
        {language}, {count(blocks.length, 'block')}
      </h3>
      <p>
        {interpreter
          ? `Runs in ${interpreter}.`
          : (advice ?? 'No interpreter was found, so these will not run.')}
      </p>
      {blocks.map(({ line, code }) => (
        <div key={line}>
          <h4>Line {line}</h4>
          <pre>{code.trimEnd()}</pre>
        </div>
      ))}
    </section>
  );
}

export function RunCodeDialog({ view: { thread } }: { view: ShownThread }): ReactElement {
  const { value: plan, fault } = useAnswer((service) => service.planRun({ thread }), thread);
  const run = (consent: 'once' | 'folder') => (): unknown =>
    act((service) => service.runCode({ thread, consent })).then(loadSettings);
  const canRun = plan?.languages.some(({ interpreter }) => interpreter !== null);
  const actions = (
    <>
      <Closing>Cancel</Closing>
      {canRun && plan?.folder && <Closing action={run('folder')}>Always for this folder</Closing>}
      {canRun && (
        <Closing className="primary" action={run('once')}>
          Run once
        </Closing>
      )}
    </>
  );
  return (
    <Dialog title="Run this post’s code?" wide actions={actions}>
      {!plan && <p role="status">{fault ?? 'Looking for interpreters…'}</p>}
      {plan && (
        <>
          <div className={`banner ${plan.sandboxed ? 'good' : 'warning'}`}>
            {plan.sandboxed ? <ShieldCheck /> : <ShieldAlert />}
            <p className="text">{plan.isolation}</p>
          </div>
          {plan.languages.map((language) => (
            <Language key={language.language} {...language} />
          ))}
          {plan.folder && (
            <small>“Always” covers every post in {plan.folder}. You can take it back in Settings.</small>
          )}
        </>
      )}
    </Dialog>
  );
}
