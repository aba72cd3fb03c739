import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures.ts';

const POST = `# Notes

We like Pandas, and Pandas is really fast. The copy was verified by a script.

It comes in red, green and blue.
`;

async function expectAccessible(page: Page, part: string) {
  expect((await new AxeBuilder({ page }).include(part).analyze()).violations).toEqual([]);
}

test('the plan shows as it is typed, and what takes writing becomes a comment', async ({ stet, page }) => {
  await stet.review(POST);
  const box = page.getByRole('textbox', { name: 'Feedback' });
  await box.fill('Pandas should be lowercase');
  await expect(box).toHaveAccessibleDescription('Lowercase “Pandas” in 2 places.');
  await box.press('Enter');
  await expect(page.getByRole('log')).toContainText('Lowercased “Pandas” in 2 places.');
  await stet.paused();

  await box.fill('less formal');
  await expect(stet.button('Leave it as a comment')).toBeVisible();
  await expectAccessible(page, '.feedback');
  await stet.button('Leave it as a comment').click();
  await expect(stet.card('Less formal')).toBeVisible();
  await stet.save();
  expect(stet.read()).toBe(POST.replaceAll('Pandas', 'pandas'));
});

test('the selection’s menu and the palette lead to the same actions', async ({ stet, page }) => {
  await stet.review(POST);
  const log = page.getByRole('log');
  await stet.select('script');
  await stet.fromMenu(stet.button('More for the selection'), 'Format as code');
  await expect(log).toContainText('Put “script” in code font');
  await stet.paused();

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox').fill('replace');
  await expectAccessible(page, 'dialog');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Feedback' })).toBeFocused();
  await page.keyboard.type('fast');
  await page.keyboard.press('Tab');
  await page.keyboard.type('quick\n');
  await expect(log).toContainText('Replaced “fast” with “quick”');
  await stet.save();
  expect(stet.read()).toBe(POST.replace('script', '`script`').replace('fast', 'quick'));
});

test('a house style is learnt and set in Settings, and holds for the open post', async ({ stet, page }) => {
  stet.write('stet.config.json', '// Ours\n{}\n');
  stet.write('old.md', 'Ask Ann, Bo, or Cy.\n\n'.repeat(9));
  await stet.review(POST);
  await stet.button('Settings').click();
  await stet.tab('House style');
  await page.getByLabel('Quotation marks').selectOption('curly');
  await stet.button('Learn from this blog').click();
  await expect(stet.dialog).toContainText('9 of 9 places');
  await expectAccessible(page, 'dialog');
  await stet.button(/^Use Serial comma/).click();
  await expect(page.getByLabel('Serial comma', { exact: true })).toHaveValue('always');
  await stet.button('Close').click();
  await expect(stet.card('comma before the last item')).toBeVisible();
  expect(stet.read('stet.config.json')).toMatch(/^\/\/ Ours\n[^]*"quotes": "curly"/);
});

test('the clarity view shades on request, and makes no cards', async ({ stet, page }) => {
  await stet.review(POST);
  await stet.tab('Clarity');
  const marks = page.locator('.clarity mark');
  await expect(marks).toHaveText(['really', 'was verified']);
  await expectAccessible(page, '.clarity');
  await stet.button('1 passive').click();
  await expect(marks).toHaveText(['really']);
  await expect(stet.cards).toHaveCount(0);
});
