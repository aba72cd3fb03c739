import { type ReactElement, useState } from 'react';
import { messageOf } from '../../src/document/stet-error.ts';
import type { ReviewService, Settings, SettingsView } from '../../src/service/contract.ts';
import { Choice } from '../controls/choice.tsx';
import { TextField } from '../controls/text-field.tsx';
import { ask } from '../state/connection.ts';
import { changeSettings, setKey } from '../state/settings.ts';
import { count } from '../words.ts';

type Model = Settings['model'];

const PRESET_NAMES: Record<Model['preset'], string> = {
  openai: 'OpenAI',
  ollama: 'Ollama',
  lmstudio: 'LM Studio',
  other: 'Other',
};

const PRESET_ADDRESSES: Record<Model['preset'], string> = {
  openai: 'https://api.openai.com/v1',
  ollama: 'http://localhost:11434/v1',
  lmstudio: 'http://localhost:1234/v1',
  other: '',
};

const KEY_PLACES: Record<SettingsView['key'], string> = {
  none: 'A server on this computer usually needs none.',
  environment: 'Stet is using the key in OPENAI_API_KEY.',
  memory: 'A key is held in memory until Stet quits. It is never written to disk.',
  keychain: 'A key is stored, protected by the system’s keychain.',
};

function WhatGoesWhere({ name, server }: { name: string; server: URL }): ReactElement {
  const local = ['localhost', '127.0.0.1', '[::1]'].includes(server.hostname);
  return (
    <div className="disclosure" role="note" aria-label="What goes where">
      <h4>What goes where</h4>
      <p>
        While the model is on, Stet sends this to <strong>{name || 'the model'}</strong> at{' '}
        <strong>{server.host}</strong>,{' '}
        {local
          ? 'which is on this computer'
          : `over the network${server.protocol === 'http:' ? ', unencrypted' : ''}`}
        :
      </p>
      <ul>
        <li>the words and code comments of each post that you check, with your house style</li>
        <li>code that fails, with its error</li>
        <li>feedback that Stet cannot follow by itself, with the text that it is about</li>
      </ul>
      <p>The model only proposes. It cannot save, run code or change a setting.</p>
    </div>
  );
}

export function ModelSettings({ settings }: { settings: SettingsView }): ReactElement {
  const [model, setModel] = useState(settings.model);
  const [key, setTypedKey] = useState('');
  const [names, setNames] = useState<string[]>([]);
  const [verdict, setVerdict] = useState<{ ok: boolean | null; message: string } | null>(null);
  const baseUrl = model.baseUrl.trim();
  const name = model.name.trim();
  const server = /^https?:\/\//i.test(baseUrl) ? URL.parse(baseUrl) : null;
  const stored = settings.model;
  const on = stored.enabled && stored.baseUrl === baseUrl && stored.name === name;

  function edit(change: Partial<Model>): void {
    setModel({ ...model, ...change });
    setVerdict(null);
    if (change.baseUrl !== undefined) setNames([]);
  }

  async function handOverKey(): Promise<void> {
    if (key.trim() === '') return;
    setTypedKey('');
    await setKey(key.trim());
  }

  async function tryServer(call: (service: ReviewService) => Promise<typeof verdict>): Promise<void> {
    setVerdict({ ok: null, message: 'Asking the server…' });
    await handOverKey();
    setVerdict(await ask(call).catch((error: unknown) => ({ ok: false, message: messageOf(error) })));
  }

  const list = (): unknown =>
    tryServer(async (service) => {
      const found = await service.listModels({ baseUrl });
      setNames(found);
      return { ok: found.length > 0, message: `The server has ${count(found.length, 'model')}.` };
    });

  async function turn(enabled: boolean): Promise<void> {
    await handOverKey();
    // Consent for one server does not pass to the next, so the old model goes off before a new one comes on.
    if (stored.enabled) await changeSettings({ model: { ...stored, enabled: false } });
    if (enabled) await changeSettings({ model: { ...model, baseUrl, name, enabled } });
  }

  return (
    <>
      <p>
        A model is a second reader: it finds missing words, repairs code and follows free-form feedback. Stet
        works without one.
      </p>
      <div className="row even top">
        <Choice
          label="Provider"
          names={PRESET_NAMES}
          value={model.preset}
          onChange={(preset = 'other') => edit({ preset, baseUrl: PRESET_ADDRESSES[preset] })}
        />
        <TextField
          label="Server address"
          placeholder="https://…/v1"
          value={model.baseUrl}
          onText={(text) => edit({ baseUrl: text })}
        />
      </div>
      <TextField
        label="API key"
        type="password"
        hint={KEY_PLACES[settings.key]}
        value={key}
        onText={setTypedKey}
        onBlur={() => void handOverKey()}
      >
        {(settings.key === 'memory' || settings.key === 'keychain') && (
          <button onClick={() => void setKey(null)}>Forget the key</button>
        )}
      </TextField>
      <TextField label="Model name" value={model.name} onText={(text) => edit({ name: text })}>
        <button disabled={!server} onClick={list}>
          List models
        </button>
        <button
          disabled={!server || !name}
          onClick={() => void tryServer((service) => service.testModel({ baseUrl, name }))}
        >
          Test connection
        </button>
      </TextField>
      {names.length > 0 && (
        <Choice
          label="The server’s models"
          names={Object.fromEntries(names.map((each) => [each, each]))}
          none="Choose one"
          value={names.includes(name) ? name : null}
          onChange={(chosen) => edit({ name: chosen ?? name })}
        />
      )}
      {verdict && (
        <p role="status" className={verdict.ok === null ? '' : verdict.ok ? 'good' : 'bad'}>
          {verdict.message}
        </p>
      )}
      {server && <WhatGoesWhere name={name} server={server} />}
      <div className="row">
        {!on && (
          <button className="primary" disabled={!server || !name} onClick={() => void turn(true)}>
            Turn on the model
          </button>
        )}
        {stored.enabled && <button onClick={() => void turn(false)}>Turn off the model</button>}
        <span role="status">
          {stored.enabled ? `${stored.name} is on. It reads a post at its next check.` : 'No model is on.'}
        </span>
      </div>
    </>
  );
}
