/** Times the window in real Chromium, against the built service. Both clocks are the page's own. */
import { chromium, type Page } from '@playwright/test';
import { dropContent } from '../test/e2e/drop.ts';
import { findBrowser } from '../test/e2e/find-browser.ts';
import { Served } from '../test/e2e/served.ts';
import { median } from './median.ts';

const CLICKS = 40;
const PATIENCE = 300_000;
const WARM_UP = `# Warming up\n\n${'I will recieve a parcel from the shop, and then we can go home.\n\n'.repeat(20)}\`\`\`python\nprint(1)\n\`\`\`\n`;

async function inApp<T>(measure: (openWindow: () => Promise<Page>) => Promise<T>): Promise<T> {
  const served = new Served();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    await served.start();
    return await measure(async () => {
      const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
      page.setDefaultTimeout(PATIENCE);
      await page.goto(served.address);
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
    { length: findings },
    (_, n) => `We will recieve parcel ${n + 1000} from the shop.\n\n`,
  );
  await review(page, `${findings}.md`, `# Parcels\n\n${lines.join('')}`);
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

/** The time from dropping this post to its diff, in an app that is open and has reviewed another post. */
export function measureDropToDiff(text: string): Promise<number> {
  return inApp(async (openWindow) => {
    const page = await openWindow();
    await review(page, 'warm-up.md', WARM_UP);
    return review(page, 'post.md', text);
  });
}
