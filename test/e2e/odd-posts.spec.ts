import { readFileSync } from 'node:fs';
import { dropContent } from './drop.ts';
import { expect, test } from './fixtures.ts';

test('markup in a post, its name and its feedback stays text', async ({ stet, page }) => {
  const tag = '<img src=x id=planted>';
  await dropContent(page, `${tag}.md`, `# Tags\n\nI recieve ${tag} and \u202e this.\n`);
  await stet.paused();
  await stet.say(`replace "this" with "${tag}"`);
  await page.getByRole('switch', { name: 'Source' }).check();
  await expect(stet.post).toContainText(tag);
  await expect(stet.post).not.toContainText('\u202e');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${tag}.md`);
  await expect(page.getByRole('log')).toContainText(tag);
  await expect(page.locator('#planted')).toHaveCount(0);
});

test('a change of blanks alone is marked with a sign', async ({ stet, page }) => {
  await stet.review('##Title\n\nOne. Two.\n');
  await expect(stet.post.locator('ins [data-sign]')).toHaveAttribute('data-sign', '·');
  await stet.post.press('ControlOrMeta+End');
  await page.keyboard.press('Backspace');
  await expect(stet.post.locator('del', { hasText: '¶' }).last()).toBeVisible();
});

for (const way of ['opened', 'dropped'] as const) {
  test(`an edit that does not fit the encoding of a post that was ${way} asks first`, async ({
    stet,
    page,
  }) => {
    const bytes = Buffer.from('# Menu\n\nThe café is open.\n', 'latin1');
    const path = stet.write('post.md', bytes);
    await (way === 'opened' ? stet.open(path) : dropContent(page, 'post.md', bytes));
    await stet.paused();
    await stet.say('replace "open" with "open ☕"');
    await stet.press('Save 1 change');
    await expect(stet.dialog).toContainText('“☕” does not fit');
    expect(readFileSync(path)).toEqual(bytes);
    const save = () => stet.save('Save as UTF-8');
    const saved =
      way === 'opened' ? await save().then(() => stet.read()) : String(await stet.downloaded(save));
    expect(saved).toBe('# Menu\n\nThe café is open ☕.\n');
  });
}

const HUGE = {
  'a one-line megabyte': `I recieve it. ![A photo](data:image/png;base64,${'AbC9'.repeat(247_000)})`,
  'a table of 5,000 rows': `I recieve it.\n\n| Item | Count |\n| --- | --- |\n${'| 34 | 12 |\n'.repeat(5000)}`,
};

for (const [name, post] of Object.entries(HUGE)) {
  test(`${name} can be reviewed in each view of its source`, async ({ stet, page }) => {
    await stet.review(post);
    await expect(stet.post.locator('ins').first()).toHaveText('receive');
    await stet.tab('Side by side');
    await expect(page.getByRole('textbox', { name: 'Draft' })).toContainText('I receive it.');
    await stet.save('Save 1 change');
    expect(stet.read() === post.replace('recieve', 'receive')).toBe(true);
  });
}
