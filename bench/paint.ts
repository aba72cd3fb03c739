/** Times the window in real Chromium, against the built service. Both clocks are the page's own. */
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { build } from 'rolldown';
import { dropContent } from '../test/e2e/drop.ts';
import { findBrowser } from '../test/e2e/find-browser.ts';
import { Served } from '../test/e2e/served.ts';
import { median } from './median.ts';

const CLICKS = 40;
const TYPED =
  ' and so we went on with the work, as there was a good deal of it still to do before the evening came';
const PATIENCE = 300_000;
const WARM_UP = `# Warming up\n\n${'I will recieve a parcel from the shop, and then we can go home.\n\n'.repeat(20)}\`\`\`python\nprint(1)\n\`\`\`\n`;

async function inApp<T>(
  measure: (openWindow: (address?: string) => Promise<Page>) => Promise<T>,
): Promise<T> {
  const served = new Served();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    await served.start();
    return await measure(async (address = served.address) => {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
      page.setDefaultTimeout(PATIENCE);
      await page.goto(address);
      return page;
    });
  } finally {
    await browser.close();
    await served.dispose();
  }
}

/** Milliseconds from the drop to the first frame that shows the review at its breakpoint. */
async function review(page: Page, name: string, text: string): Promise<number> {
  const clock = await page.evaluateHandle((title) => {
    const { promise, resolve } = Promise.withResolvers<number>();
    function watch({ timeStamp }: Event): void {
      const observer = new MutationObserver(() => {
        if (document.querySelector('h1')?.textContent !== title) return;
        if (!document.querySelector('button.save:enabled, .banner.bad')) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    }
    window.addEventListener('drop', watch, { capture: true, once: true });
    return { promise };
  }, name);
  await dropContent(page, name, text);
  await page.getByRole('heading', { name, exact: true }).waitFor();
  const time = await clock.evaluate(({ promise }) => promise);
  if (await page.locator('.banner.bad').isVisible())
    throw new Error(await page.locator('.banner.bad').innerText());
  return time;
}

/** Milliseconds from the click to the end of the frame after it, which must show the decision in the post. */
async function click(page: Page, name: 'Accept' | 'Reject'): Promise<number> {
  const clock = await page.evaluateHandle(() => {
    const { promise, resolve } = Promise.withResolvers<{ time: number; shown: boolean }>();
    const marks = (): number => document.querySelectorAll('.post .stet').length;
    const before = marks();
    function watch({ timeStamp }: Event): void {
      requestAnimationFrame(() => {
        const shown = marks() !== before;
        setTimeout(() => resolve({ time: performance.now() - timeStamp, shown }));
      });
    }
    window.addEventListener('click', watch, { capture: true, once: true });
    return { promise };
  });
  await page.locator('article').first().getByRole('button', { name }).click();
  const { time, shown } = await clock.evaluate(({ promise }) => promise);
  if (!shown) throw new Error('The frame after the click did not show the decision.');
  return time;
}

async function withFindings(page: Page, findings: number): Promise<Page> {
  const lines = Array.from(
    { length: findings - 1 },
    (_, n) => `We will recieve parcel ${n + 1000} from the shop.\n\n`,
  );
  // The first has a card to itself, so that a click decides one finding.
  await review(page, `${findings}.md`, `# Parcels\n\nWe keep a seperate list.\n\n${lines.join('')}`);
  await page.getByRole('button', { name: `Save ${findings.toLocaleString('en')} changes` }).waitFor();
  return page;
}

/**
 * The median time from a click on Accept or Reject to its paint, with 10 findings and with 1,000. Two windows
 * take turns, so that a busy moment on the machine weighs on both.
 */
export function measurePaint(): Promise<{ few: number; many: number }> {
  return inApp(async (openWindow) => {
    const short = await withFindings(await openWindow(), 10);
    const long = await withFindings(await openWindow(), 1000);
    const few: number[] = [];
    const many: number[] = [];
    for (let n = 0; n < CLICKS; n++) {
      const name = n % 2 === 0 ? 'Reject' : 'Accept';
      few.push(await click(short, name));
      many.push(await click(long, name));
    }
    return { few: median(few), many: median(many) };
  });
}

/** Each key's time to the end of the frame after it, which must show the key. Keys come as fast as a typist's. */
async function type(page: Page, words: string): Promise<number[]> {
  const clock = await page.evaluateHandle(() => {
    const times: number[] = [];
    const listening = new AbortController();
    function length(): number {
      const node = getSelection()?.anchorNode;
      const element = node instanceof Element ? node : node?.parentElement;
      return element?.closest('.cm-line')?.textContent.length ?? 0;
    }
    let pressed = { at: 0, length: 0 };
    const options = { capture: true, signal: listening.signal };
    window.addEventListener(
      'keydown',
      ({ timeStamp }) => (pressed = { at: timeStamp, length: length() }),
      options,
    );
    function watch(): void {
      const key = pressed;
      requestAnimationFrame(() => {
        const isShown = length() !== key.length;
        setTimeout(() => times.push(isShown ? performance.now() - key.at : NaN));
      });
    }
    window.addEventListener('beforeinput', watch, options);
    return { times, listening };
  });
  await page.keyboard.type(words, { delay: 110 });
  await page.waitForFunction(([{ times }, keys]) => times.length === keys, [clock, words.length] as const);
  const times = await clock.evaluate((own) => (own.listening.abort(), own.times));
  if (times.some(Number.isNaN)) throw new Error('The frame after a key did not show it.');
  return times;
}

async function bareEditor(page: Page, text: string): Promise<Page> {
  const input = join(import.meta.dirname, 'paint/bare-editor.ts');
  const { output } = await build({ input, write: false, output: { format: 'iife' } });
  await page.setContent('<textarea hidden></textarea>');
  await page.evaluate((doc) => document.querySelector('textarea')?.append(doc), text);
  await page.addScriptTag({ content: output[0].code });
  return page;
}

/**
 * The median time from a key to its paint in this text with 300 slips put into it: in Stet, which stores and
 * checks the typing meanwhile, and in a CodeMirror that only wraps lines. The two take turns.
 */
export function measureTyping(post: string): Promise<{ stet: number; bare: number }> {
  const blocks = post.split('\n\n');
  const middle = 'This is the line to type on';
  const slips = Map.groupBy(Array(300).keys(), (n) => Math.floor((n * blocks.length) / 300));
  const text = blocks
    .flatMap((block, index) => [
      block,
      ...(index === blocks.length >> 1 ? [middle] : []),
      ...(slips.get(index) ?? []).map((n) => `We will recieve parcel ${n + 1000}.`),
    ])
    .join('\n\n');
  return inApp(async (openWindow) => {
    const stet = await openWindow();
    await review(stet, 'long.md', text);
    await stet.keyboard.press('ControlOrMeta+f');
    await stet.keyboard.type(middle);
    for (const key of ['Enter', 'Escape', 'End']) await stet.keyboard.press(key);
    const bare = await bareEditor(await openWindow('about:blank'), text.replace(middle, `${middle}‸`));
    const times: Record<'stet' | 'bare', number[]> = { stet: [], bare: [] };
    for (const words of TYPED.match(/.{1,25}/g) ?? []) {
      times.bare.push(...(await type(bare, words)));
      times.stet.push(...(await type(stet, words)));
    }
    return { stet: median(times.stet), bare: median(times.bare) };
  });
}

/** The time from dropping this post to its diff, in an app that is open and has reviewed another post. */
export function measureDropToDiff(text: string): Promise<number> {
  return inApp(async (openWindow) => {
    const page = await openWindow();
    await review(page, 'warm-up.md', WARM_UP);
    return review(page, 'post.md', text);
  });
}
