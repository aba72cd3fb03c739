import type { Locator } from '@playwright/test';
import { expect, POST, test } from './fixtures.ts';
import { PIXEL, startSite } from './loopback.ts';

const filler = (from: number) =>
  Array.from(
    { length: 40 },
    (_, n) => `This is plain paragraph number ${from + n}, with nothing wrong in it.\n\n`,
  ).join('');
const LONG = `# Long\n\nI will recieve it.\n\n${filler(100)}${filler(200)}We keep a seperate list.\n`;

test('unchanged stretches fold on request, and a card and its passage scroll to each other', async ({
  stet,
  page,
}) => {
  await stet.review(LONG);
  await expect(stet.post).toContainText('number 110');
  await stet.button('Fold unchanged text').click();
  await expect(stet.post).not.toContainText('number 110');
  await stet.button(/^Show \d+ unchanged lines/).click();
  await expect(stet.post).toContainText('number 110');

  await stet.card('seperate').getByText('Spelling', { exact: true }).click();
  await expect(stet.post.locator('del', { hasText: 'seperate' })).toBeInViewport();
  await page.keyboard.press('k');
  await expect(stet.post.locator('del', { hasText: 'recieve' })).toBeInViewport();

  await stet.review(
    '# Many\n\n' + Array.from({ length: 60 }, (_, n) => `I recieve parcel ${n + 100}. `).join(''),
    'many.md',
  );
  await stet.post.locator('del').last().click();
  await expect(stet.card('159')).toBeInViewport();
  await expect(stet.card('159')).toHaveAttribute('aria-current', 'true');
});

test('the cards keep up with the text as it is scrolled', async ({ stet, page, served }) => {
  await stet.review(`# Long\n\n${filler(100)}${filler(200)}The end.\n`);
  await served.ask(async (service) => {
    const { thread } = (await service.threads({}))[0]!;
    for (let n = 100; n < 115; n++) await service.comment({ thread, text: 'Why?', on: `number ${n}` });
    await service.comment({ thread, text: 'At last.', on: 'The end' });
  });
  await expect(stet.card('At last.')).not.toBeInViewport();
  await stet.post.hover({ position: { x: 200, y: 200 } });
  await page.mouse.wheel(0, 3000);
  await expect(stet.card('At last.')).toBeInViewport();
});

test('a search finds words inside a fold', async ({ stet, page }) => {
  await stet.review(LONG);
  await stet.button('Fold unchanged text').click();
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('number 215');
  await page.keyboard.press('Enter');
  await expect(stet.post.getByText('number 215')).toBeInViewport();
});

test('side by side shows the original and the draft, and follows a decision', async ({ stet, page }) => {
  await stet.review();
  await stet.tab('Side by side');
  const [original, draft] = ['Original', 'Draft'].map((name) => page.getByRole('textbox', { name }));
  await expect(original!).toContainText('I will recieve the parcel');
  await expect(draft!).toContainText('I will receive the parcel');
  await stet.button('Reject', stet.card('recieve')).click();
  await expect(draft!).toContainText('I will recieve the parcel');
});

test('the preview and side by side follow the chosen card, and line numbers stay level far down a post', async ({
  stet,
  page,
}) => {
  const wrapped =
    'This paragraph was broken by its author at a fixed\nwidth, and has nothing wrong in it at all.\n\n';
  const post = `# Long\n\nI will recieve it.\n\n${`## Part\n\n${wrapped.repeat(9)}`.repeat(20)}> It is definately the end.\n`;
  await stet.review(post);
  const [first, last] = [stet.card('recieve'), stet.card('definately')].map((card) => card.locator('.kind'));
  await stet.tab('Preview');
  await last!.click();
  await expect(page.frameLocator('iframe').getByText('definately')).toBeInViewport();
  await first!.click();
  await expect(page.frameLocator('iframe').getByText('receive')).toBeInViewport();

  await stet.tab('Side by side');
  const topOf = async (locator: Locator) => Math.round((await locator.boundingBox())!.y);
  const [left, right] = [0, 1].map((side) =>
    page.locator('.cm-editor').nth(side).locator('.cm-line', { hasText: 'definately' }),
  );
  await last!.click();
  await expect(right!).toBeInViewport();
  await expect.poll(async () => Math.abs((await topOf(left!)) - (await topOf(right!)))).toBeLessThan(3);
  await page.getByRole('switch', { name: 'Source' }).check();
  for (const tab of ['Side by side', 'Post']) {
    await stet.tab(tab);
    const line = page.locator('.cm-line', { hasText: 'definately' }).last();
    const number = page
      .locator('.cm-gutterElement')
      .getByText(String(post.split('\n').length - 1), { exact: true })
      .last();
    await expect(line).toBeInViewport();
    await expect.poll(async () => Math.abs((await topOf(line)) - (await topOf(number)))).toBeLessThan(3);
  }
});

test('the preview renders the draft, runs no script, and loads remote content only when allowed', async ({
  stet,
  page,
}) => {
  const site = await startSite();
  stet.write('dot.png', PIXEL);
  await stet.review(
    `${POST}\n$$\nx^2\n$$\n\n![A local dot](dot.png)\n\n![A remote dot](${site.origin}/dot.png)\n\n<script>parent.document.title = 'ran'</script>\n`,
  );
  await stet.tab('Preview');
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('heading', { name: 'Details' })).toBeVisible();
  await expect(frame.locator('math').first()).toBeVisible();
  await expect(frame.getByRole('img', { name: 'A local dot' })).toHaveJSProperty('naturalWidth', 1);
  expect(site.requests).toEqual([]);

  await page.getByRole('switch', { name: 'Load remote content' }).check();
  await expect(frame.getByRole('img', { name: 'A remote dot' })).toHaveJSProperty('naturalWidth', 1);
  await page.getByRole('switch', { name: 'Before and after' }).check();
  await expect(frame.locator('del', { hasText: 'recieve' })).toBeVisible();
  await expect(frame.locator('ins', { hasText: 'receive' })).toBeVisible();
  await expect(page).toHaveTitle('post.md – Stet');
  site.close();
});

test('web links are checked only after the switch is turned on', async ({ stet, page }) => {
  const site = await startSite();
  await stet.review(`# Links\n\nSee [the page](${site.origin}/gone).\n`);
  expect(site.requests).toEqual([]);
  await stet.fromThreadMenu('How to check this post');
  await page.getByRole('switch', { name: 'Check web links' }).check();
  await page.getByRole('switch', { name: 'Allow private addresses' }).check();
  await stet.button('Check again').click();
  await expect(stet.card('404')).toBeVisible();
  site.close();
});

test('code runs only after consent, and each block shows its result', async ({ stet, page }) => {
  const block = (code: string) => `\`\`\`js\n${code}\n\`\`\`\n\nThat is one block.\n\n`;
  await stet.review(
    `# Code\n\n${block('console.log(6 * 7);')}${block('const total = 1;\nconsole.log(totl);')}${block('null.length;')}`,
  );
  await expect(page.getByText('3 code blocks not run')).toBeVisible();
  await stet.button('Run the code…').click();
  await expect(stet.dialog).toContainText('console.log(6 * 7);');
  await expect(stet.dialog).toContainText(/Runs in Node/);
  await stet.button('Cancel').click();
  await expect(page.getByText('3 code blocks not run')).toBeVisible();

  await stet.button('Run the code…').click();
  await stet.button('Run once').click();
  await expect(stet.card('totl')).toContainText('Verified run');
  await stet.button('Results').click();
  await expect(page.getByRole('region', { name: 'JavaScript, line 3' })).toContainText(/Passed.*Output42/s);
  await expect(page.getByRole('region').last()).toContainText(/Failed.*TypeError/s);
});

test('“Always for this folder” runs the next post’s code unasked, and is listed in Settings', async ({
  stet,
  page,
}) => {
  const post = '# Code\n\n```js\nconsole.log(1);\n```\n';
  await stet.review(post);
  await stet.button('Run the code…').click();
  await stet.button('Always for this folder').click();
  await expect(page.getByText('Code: 1 passed')).toBeVisible();
  await stet.review(post, 'second.md');
  await expect(page.getByText('Code: 1 passed')).toBeVisible();
  await stet.button('Settings').click();
  await stet.dialog.getByRole('tab', { name: 'Code' }).click();
  await expect(stet.button(`Remove ${stet.blog}`)).toBeVisible();
});

test('a paragraph broken at a fixed width reads as one, and keeps its breaks in the file', async ({
  stet,
}) => {
  const post =
    '# Wrapped\n\nThis paragraph was broken by its author at a fixed\nwidth, and I will recieve it as it is.\n';
  await stet.review(post);
  await expect(stet.post.locator('.cm-line', { hasText: 'at a fixed width, and' })).toBeVisible();
  await stet.save();
  expect(stet.read()).toBe(post.replace('recieve', 'receive'));
});

test('findings that arrive do not fold away the text that is being read', async ({ stet, page }) => {
  await stet.review(`# Long\n\n${filler(100)}${filler(200)}The end.\n`);
  await stet.button('Fold unchanged text').click();
  await stet.post.hover();
  await page.mouse.wheel(0, 1200);
  await expect(stet.post.getByText('number 135')).toBeInViewport();
  await stet.say('replace "The end" with "Goodbye"');
  await expect(stet.cards).toHaveCount(1);
  await expect(stet.post.getByText('number 135')).toBeInViewport();
});
