import { expect, test } from './fixtures.ts';
import { PIXEL, startSite } from './loopback.ts';

test('markup folds away until the cursor enters it, and a switch shows the source', async ({
  stet,
  page,
}) => {
  const data = `data:image/png;base64,${PIXEL.toString('base64')}`;
  const post = `---\ntitle: Otters\nauthor: Ann\n---\n\n## Rivers {#rivers}\n\nSee **the** [guide](https://example.org/guide) now.\n\n![A dot](${data})\n`;
  await stet.review(post);
  await expect(stet.post.locator('.cm-line').filter({ hasText: /\S/ })).toHaveText([
    'OttersAnn',
    'Rivers …',
    'See the guide now.',
  ]);
  await stet.post.getByText('guide').click();
  await expect(stet.post).toContainText('See the [guide](https://example.org/guide) now.');
  await stet.post.getByRole('img', { name: 'A dot' }).click();
  await expect(stet.post).toContainText('![A dot](data:image/png;base64,1 kB)');
  await expect(stet.post).not.toContainText('example.org');

  await page.getByRole('switch', { name: 'Source' }).check();
  await expect(stet.post.locator('.cm-line')).toHaveText(post.split('\n'));
  await expect(page.getByText(/^\d+ words · 1 min read$/)).toBeVisible();
  await stet.save();
  expect(stet.read()).toBe(post);
});

test('images, math and tables show in place, and nothing is fetched from the web', async ({ stet, page }) => {
  const site = await startSite();
  stet.write('dot.png', PIXEL);
  const post = `# Figures\n\n![A dot](dot.png) ![Far](${site.origin}/dot.png)\n\nIt is $x^2$ or \\(y\\) for $5 or $6 \\[sic\\].\n\n| Name | Note |\n| --- | --- |\n| Long name | We recieve it |\n| B | Fine |\n`;
  await stet.review(post);
  await expect(stet.post.getByRole('img', { name: 'A dot' })).toHaveJSProperty('naturalWidth', 1);
  await expect(stet.post).toContainText('Remote image, not loaded');
  await expect(stet.post.locator('math')).toHaveCount(2);
  const cells = stet.post.locator('.md-cell');
  await expect(cells.nth(3).locator('del, ins')).toHaveText(['recieve', 'receive']);
  expect((await cells.nth(3).boundingBox())!.x).toBe((await cells.nth(5).boundingBox())!.x);

  await stet.select('Fine');
  await page.keyboard.type('All good');
  await expect(cells.nth(5).locator('ins')).toHaveText('All good');
  await stet.save();
  expect(stet.read()).toBe(post.replace('recieve', 'receive').replace('Fine', 'All good'));
  expect(site.requests).toEqual([]);
  site.close();
});

test('a change within folded markup is never out of sight', async ({ stet }) => {
  await stet.review('# Links\n\nSee [the guide](https://example.org/old) now.\n');
  await stet.say('replace "https://example.org/old" with "https://example.org/new"');
  await expect(stet.post.locator('del')).toHaveText('old');
  await expect(stet.post.locator('ins')).toHaveText('new');
});

test('alt text is asked for beside each picture, and goes into the markup', async ({ stet, page }) => {
  stet.write('dot.png', PIXEL);
  await stet.review('# Dots\n\n<img src="dot.png" width="9">\n\n![](dot.png "Dot")\n');
  await expect(stet.cards.first().getByRole('img')).toHaveJSProperty('naturalWidth', 1);
  await expect(stet.button('Accept')).toHaveCount(0);
  const field = page.getByRole('textbox', { name: 'What the image shows' }).first();
  await field.fill('A "red" dot');
  await field.press('Enter');
  await stet.button('Save 1 change').waitFor();
  await field.fill('The same [dot]');
  await field.press('Enter');
  await stet.save('Save 2 changes');
  expect(stet.read()).toBe(
    '# Dots\n\n<img alt="A &quot;red&quot; dot" src="dot.png" width="9">\n\n![The same \\[dot\\]](dot.png "Dot")\n',
  );
});

test('a query about markup offers no field that would replace it, but leads into the text', async ({
  stet,
  page,
}) => {
  await stet.review('# Guide\n\nRead [the guide][docs] first.\n');
  await stet.button('More choices').click();
  await expect(page.getByRole('menuitem', { name: 'Write your own' })).toHaveCount(0);
  await page.getByRole('menuitem', { name: 'Edit in the text' }).click();
  await page.keyboard.type('2');
  await expect(stet.post).toContainText('[the guide][docs2]');
});

test('the chosen card stays where it is when findings arrive above it', async ({ stet, served }) => {
  await stet.review('# Note\n\nFirst.\n\nWe will recieve it.\n');
  const card = stet.card('recieve');
  await card.locator('.kind').click();
  const before = await card.boundingBox();
  await served.ask(async (service) => {
    const { thread } = (await service.threads({}))[0]!;
    for (const text of ['One', 'Two', 'Three']) await service.comment({ thread, text, on: 'First' });
  });
  await expect(stet.cards).toHaveCount(4);
  await expect.poll(async () => Math.abs((await card.boundingBox())!.y - before!.y)).toBeLessThan(1.5);
  await expect(card).toBeFocused();
});

test('lists count on, and tags with nothing between them share a chip', async ({ stet }) => {
  await stet.review(
    '# Steps\n\n3. Wash.\n3. Dry.\n\n<figure>\n  <div>\n    <video src="https://example.org/a"></video>\n  </div>\n</figure>\n\n<!-- more -->\n',
  );
  await expect(stet.post.locator('.md-bullet')).toHaveText(['3.', '4.']);
  await expect(stet.post.locator('.md-chip')).toHaveText(['figure div video', 'more']);
  await stet.post.getByText('figure div video').click();
  await expect(stet.post).toContainText(/<\/?figure>/);
});

test('the text holds still as the paragraphs above it are drawn', async ({ stet, page }) => {
  const paragraph = (n: number) =>
    `Paragraph ${n} has [a link](https://example.org/${'far/'.repeat(30)}), and its\n${'author broke it\n'.repeat(6)}early.\n\n`;
  await stet.review(`# Long\n\n${Array.from({ length: 120 }, (_, n) => paragraph(n + 100)).join('')}`);
  await stet.select('Paragraph 200');
  await expect(stet.post.getByText('Paragraph 200')).toBeInViewport();
  const moves = await page.locator('.cm-scroller').evaluate(async (scroller) => {
    const frame = () => new Promise(requestAnimationFrame);
    const lines = () => [...scroller.querySelectorAll('.cm-line')];
    const topOf = (line: Element) => line.getBoundingClientRect().top;
    const moved: number[] = [];
    for (let step = 0; step < 30; step++) {
      const line = lines().find((each) => each.textContent !== '' && topOf(each) > 200)!;
      const [words, top] = [line.textContent, topOf(line)];
      scroller.scrollTop -= 100;
      await frame().then(frame);
      moved.push(topOf(lines().find((each) => each.textContent === words)!) - top);
    }
    return moved;
  });
  expect(moves.filter((move) => Math.abs(move - 100) > 2)).toEqual([]);
});
