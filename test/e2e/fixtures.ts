import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { Served } from './served.ts';

export { expect };

/** Four sure fixes: two of spelling, one of rendering and one of code. */
export const POST = `# A short note

I will recieve the parcel tomorrow.

##Details

We keep a seperate list for it.

\`\`\`python
for n in range(3)
    print(n)
\`\`\`
`;

export const FIXES = {
  receive: ['recieve', 'receive'],
  heading: ['##Details', '## Details'],
  separate: ['seperate', 'separate'],
  colon: ['range(3)', 'range(3):'],
} as const;

export function fixed(post: string, ...names: (keyof typeof FIXES)[]): string {
  return names.reduce((text, name) => text.replace(FIXES[name][0], FIXES[name][1]), post);
}

export const ALL_FIXED = fixed(POST, 'receive', 'heading', 'separate', 'colon');

/** The window, as a reviewer uses it. */
export class Reviewer {
  readonly page: Page;
  readonly blog: string;
  readonly post: Locator;
  readonly cards: Locator;
  readonly dialog: Locator;

  constructor(page: Page, blog: string) {
    this.page = page;
    this.blog = blog;
    this.post = page.getByLabel('Post with tracked changes');
    this.cards = page.getByRole('article');
    this.dialog = page.getByRole('dialog');
  }

  write(name: string, content: string | Buffer): string {
    const path = join(this.blog, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  read(name = 'post.md'): string {
    return readFileSync(join(this.blog, name), 'utf8');
  }

  button(name: string | RegExp, within: Locator | Page = this.page): Locator {
    return within.getByRole('button', { name, exact: true });
  }

  card(text: string | RegExp): Locator {
    return this.cards.filter({ hasText: text });
  }

  async open(path: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+o');
    await this.page.getByLabel('Or a path on disk').fill(path);
    await this.page.keyboard.press('Enter');
  }

  async paused(): Promise<void> {
    await expect(this.button(/^Save (\d|unchanged)/)).toBeEnabled();
  }

  /** Writes a post, opens it and waits for the breakpoint. */
  async review(content: string | Buffer = POST, name = 'post.md'): Promise<string> {
    const path = this.write(name, content);
    await this.open(path);
    await expect(this.page.locator('header').getByRole('heading')).toHaveText(basename(name));
    await this.paused();
    return path;
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  async fromMenu(opener: Locator, item: string | RegExp): Promise<void> {
    await opener.click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  fromThreadMenu(item: string): Promise<void> {
    return this.fromMenu(this.button('More for this thread'), item);
  }

  fromCardMenu(card: Locator, item: string | RegExp): Promise<void> {
    return this.fromMenu(this.button('More choices', card), item);
  }

  async send(text: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'Feedback' }).fill(text);
    await this.button('Send').click();
  }

  /** Sends feedback, and gives the reply. */
  async say(text: string): Promise<string> {
    const replies = this.page.getByRole('log').locator('.reply');
    const before = await replies.count();
    await this.send(text);
    return replies.nth(before).innerText();
  }

  /** Presses a button that saves, and lets any undecided fixes stand. */
  async press(label: string | RegExp = /^Save (\d|unchanged)/): Promise<void> {
    await this.button(label).click();
    const all = this.button(/^Save all/);
    if (await all.isVisible()) await all.click();
  }

  /** Selects the first place in the text that has these words. */
  async select(words: string): Promise<void> {
    const { keyboard } = this.page;
    await this.post.press('ControlOrMeta+Home');
    await keyboard.press('ControlOrMeta+f');
    await this.page.getByPlaceholder('Find').fill('');
    await keyboard.type(words);
    await keyboard.press('Enter');
    await keyboard.press('Escape');
  }

  async save(label?: string | RegExp): Promise<void> {
    await this.press(label);
    await expect(this.button('Restore the original')).toBeVisible();
  }

  async downloaded(action: () => Promise<unknown>): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFileSync(await download.path());
  }
}

export const test = base.extend<{ stet: Reviewer }, { served: Served }>({
  served: [
    // oxlint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const served = new Served();
      await use(served);
      await served.dispose();
    },
    { scope: 'worker' },
  ],

  /** Each test starts with no threads and the default settings, and fails on any error in the page. */
  async stet({ page, served }, use) {
    await served.start();
    const { key: _, ...defaults } = await served.ask((service) => service.settings());
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (/Content Security Policy|CodeMirror plugin crashed/.test(message.text()))
        errors.push(message.text());
    });
    await page.goto(served.address);
    await expect(page.getByRole('heading', { name: 'Drop a Markdown post here' })).toBeVisible();
    await use(new Reviewer(page, mkdtempSync(join(served.folder, 'blog-'))));
    await served.start();
    await served.ask(async (service) => {
      for (const { thread } of await service.threads({})) await service.remove({ thread });
      await service.updateSettings(defaults);
      await service.setKey({ key: null });
    });
    expect(errors).toEqual([]);
  },
});
