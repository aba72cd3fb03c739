import { GitPullRequest } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { Dialog } from '../controls/dialog.tsx';
import { TextField } from '../controls/text-field.tsx';
import { useAnswer } from '../controls/use-answer.ts';
import { ask } from '../state/connection.ts';
import { openDialog } from '../state/desk.ts';
import { attempt, dismissAll, tell } from '../state/notices.ts';
import { showOpened } from '../state/opening.ts';
import '../styles/author.css';

export function TokenField({ token, onText }: { token: string; onText(text: string): void }): ReactElement {
  return (
    <TextField
      label="GitHub token"
      hint="Not needed if GITHUB_TOKEN is set or gh is signed in. It must be allowed to read contents and write pull requests."
      type="password"
      value={token}
      onText={onText}
    />
  );
}

export async function keepToken(address: string, token: string): Promise<void> {
  if (token.trim() !== '') await ask((service) => service.setGitHubToken({ address, token }));
}

export function PullRequestDialog(): ReactElement {
  const [address, setAddress] = useState('');
  const [token, setToken] = useState('');
  const [isOpening, setOpening] = useState(false);
  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    dismissAll();
    setOpening(true);
    await attempt(async () => {
      await keepToken(address, token);
      showOpened(await ask((service) => service.openPullRequest({ address })));
    });
    setOpening(false);
  }
  async function forget(): Promise<void> {
    await ask((service) => service.setGitHubToken({ address, token: null }));
    setToken('');
    tell('Stet keeps no token for that GitHub now.');
  }
  const isBlank = address.trim() === '';
  return (
    <Dialog title="Open a pull request">
      <form className="stacked" onSubmit={(event) => void submit(event)}>
        <TextField
          label="Its address"
          hint="Stet fetches the posts that it changes, with their review comments. Nothing is sent until you say so."
          placeholder="https://github.com/owner/blog/pull/12"
          value={address}
          onText={setAddress}
          data-autofocus
        />
        <TokenField token={token} onText={setToken} />
        <div className="row">
          <button type="button" disabled={isBlank} onClick={() => void attempt(forget)}>
            Forget the token
          </button>
          <span className="spacer" />
          <button className="primary" disabled={isBlank || isOpening}>
            {isOpening ? 'Opening…' : 'Open'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** Shows only for a thread of a pull request. */
export function SendReviewButton({ thread }: { thread: string }): ReactElement | null {
  const { value } = useAnswer(
    async (service) => ((await service.pullRequestOf({ thread })) ? thread : null),
    thread,
  );
  if (value !== thread) return null;
  return (
    <button onClick={() => openDialog({ name: 'send-review' })}>
      <GitPullRequest />
      Send review…
    </button>
  );
}
