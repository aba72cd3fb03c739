import { X } from 'lucide-react';
import { type FormEvent, type ReactElement, useEffect, useState } from 'react';
import type { SettingsView } from '../../src/service/contract.ts';
import { Choice } from '../controls/choice.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { IconButton } from '../controls/icon-button.tsx';
import { rove } from '../controls/roving.ts';
import { TextField } from '../controls/text-field.tsx';
import { type Theme, useDesk } from '../state/desk.ts';
import { changeSettings, loadSettings, setTheme } from '../state/settings.ts';
import { DIALECT_NAMES } from '../words.ts';
import { HouseStyleSettings } from './house-style.tsx';
import { LinkSwitches } from './link-switches.tsx';
import { ModelSettings } from './model-settings.tsx';

type Props = { settings: SettingsView };

const THEME_NAMES: Record<Theme, string> = { system: 'As the system', light: 'Light', dark: 'Dark' };

interface ListProps<T> {
  title: string;
  empty: string;
  items: T[];
  nameOf(item: T): string;
  onChange(items: T[]): unknown;
}

function RemovableList<T>({ title, empty, items, nameOf, onChange }: ListProps<T>): ReactElement {
  return (
    <div className="field">
      <h3>{title}</h3>
      {items.length === 0 && <small>{empty}</small>}
      <ul className="chips" aria-label={title}>
        {items.map((item) => (
          <li key={nameOf(item)}>
            {nameOf(item)}
            <IconButton
              icon={X}
              label={`Remove ${nameOf(item)}`}
              onClick={() => onChange(items.filter((each) => each !== item))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}

function General({ settings }: Props): ReactElement {
  const theme = useDesk((desk) => desk.theme);
  return (
    <>
      <TextField
        label="Your name"
        placeholder="Editor"
        hint="Your comments bear it."
        maxLength={200}
        defaultValue={settings.reviewer}
        onText={(reviewer) => void changeSettings({ reviewer })}
      />
      <Choice
        label="Appearance"
        names={THEME_NAMES}
        value={theme}
        onChange={(chosen = 'system') => setTheme(chosen)}
      />
      <Choice
        label="Dialect"
        names={DIALECT_NAMES}
        none="Follow each post"
        value={settings.dialect}
        onChange={(dialect) => void changeSettings({ dialect: dialect ?? null })}
      />
      <LinkSwitches {...settings} onChange={(change) => void changeSettings(change)} />
    </>
  );
}

function Dictionary({ settings }: Props): ReactElement {
  const [word, setWord] = useState('');
  function add(event: FormEvent): void {
    event.preventDefault();
    void changeSettings({ words: [...new Set([...settings.words, ...(word.match(/[^\s,]+/g) ?? [])])] });
    setWord('');
  }
  return (
    <>
      <form onSubmit={add}>
        <TextField label="Add a word" value={word} onText={setWord}>
          <button disabled={word.trim() === ''}>Add</button>
        </TextField>
      </form>
      <RemovableList
        title="Your dictionary"
        empty="Words that you add are taken as right in every post."
        items={settings.words}
        nameOf={String}
        onChange={(words) => changeSettings({ words })}
      />
      <RemovableList
        title="Never suggested"
        empty="Choose “Never suggest this” on a card, and it is listed here."
        items={settings.never}
        nameOf={({ rule, original }) => `“${original}” (${rule})`}
        onChange={(never) => changeSettings({ never })}
      />
    </>
  );
}

function Code({ settings }: Props): ReactElement {
  return (
    <>
      <TextField
        label="Python interpreter"
        placeholder="Find it for me"
        hint="Left empty, Stet uses the blog’s own environment, then the system’s Python, then its built-in one."
        defaultValue={settings.python ?? ''}
        onText={(python) => void changeSettings({ python: python.trim() || null })}
      />
      <RemovableList
        title="Folders whose code runs without asking"
        empty="None. Stet asks before it runs any code."
        items={settings.trustedFolders}
        nameOf={String}
        onChange={(trustedFolders) => changeSettings({ trustedFolders })}
      />
    </>
  );
}

const PAGES = { General, 'House style': HouseStyleSettings, Dictionary, Code, Model: ModelSettings };

export function SettingsDialog(): ReactElement {
  const settings = useDesk((desk) => desk.settings);
  const [shown, setShown] = useState<keyof typeof PAGES>('General');
  useEffect(() => void loadSettings(), []);
  const Page = PAGES[shown];
  return (
    <Dialog title="Settings" wide>
      <div
        role="tablist"
        aria-label="Settings"
        onKeyDown={(event) => rove(event, 'ArrowLeft', 'ArrowRight')?.click()}
      >
        {(Object.keys(PAGES) as (keyof typeof PAGES)[]).map((page) => (
          <button
            key={page}
            role="tab"
            aria-selected={page === shown}
            tabIndex={page === shown ? 0 : -1}
            onClick={() => setShown(page)}
          >
            {page}
          </button>
        ))}
      </div>
      <div className="stack settings" role="tabpanel" aria-label={shown}>
        {settings && <Page settings={settings} />}
      </div>
    </Dialog>
  );
}
