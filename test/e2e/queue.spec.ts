import { execFileSync } from 'node:child_process';
import { dropFromDisk } from './drop.ts';
import { expect, type Reviewer, test } from './fixtures.ts';

const post = (title: string, date: string, author: string) =>
  `---\ntitle: ${title}\ndate: ${date}\nauthor: ${author}\n---\n\nAll is well.\n`;

function writeBlog(stet: Reviewer) {
  stet.write('hugo.toml', 'title = "Zoo"\n');
  stet.write('README.md', '# Zoo\n');
  stet.write('content/team.md', '---\ntitle: Team\n---\n');
  stet.write('content/posts/a.md', post('Otters', '2024-05-06', 'Zoe'));
  stet.write('content/posts/b.md', post('Badgers', '2025-01-02', 'Ann'));
  for (const name of ['index.Rmd', 'index.md'])
    stet.write(`content/posts/c/${name}`, post('Voles', '2023-01-02', 'Ann'));
}

for (const way of ['opened by its path', 'dropped'] as const) {
  test(`a Hugo blog that is ${way} is known as one, and only its posts are queued`, async ({
    stet,
    page,
  }) => {
    writeBlog(stet);
    await (way === 'dropped' ? dropFromDisk(page, stet.blog) : stet.open(stet.blog));
    const rows = page.getByRole('list', { name: 'Queue' }).getByRole('listitem');
    await page.getByLabel('Sort').selectOption('Newest');
    await expect(rows).toHaveText([/^Badgers.*2025 · Ann.*1 min$/, /^Otters/, /^Voles/]);
    await rows.first().click();
    await expect(stet.button('Hugo')).toBeVisible();
    await page.getByLabel('Show', { exact: true }).selectOption('By Ann');
    await expect(rows).toHaveText([/^Badgers/, /^Voles/]);

    await page.getByText('3 other files left out').click();
    await stet.button('Review these too').click();
    await expect(rows).toHaveCount(6);
  });
}

test('the queue is filtered to what changed on this branch, committed or not', async ({ stet, page }) => {
  const git = (...args: string[]) =>
    execFileSync('git', ['-C', stet.blog, '-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args]);
  writeBlog(stet);
  git('init', '-qb', 'main');
  git('add', '.');
  git('commit', '-qm', 'Start');
  git('checkout', '-qb', 'more');
  stet.write('content/posts/a.md', post('Sea otters', '2024-05-06', 'Zoe'));
  git('commit', '-qam', 'Retitle');
  stet.write('content/posts/d.md', post('Moles', '2026-01-02', 'Ann'));
  await stet.open(stet.blog);
  await page.getByLabel('Sort').selectOption('By title');
  await page.getByLabel('Show', { exact: true }).selectOption('Changed on this branch');
  await expect(page.getByRole('list', { name: 'Queue' }).getByRole('listitem')).toHaveText([
    /^Moles/,
    /^Sea otters/,
  ]);
});
