import { expect, fixed, POST, test } from './fixtures.ts';

const SLIPS =
  '# Slips\n\nI recieve a letter.\n\nYou recieve a parcel.\n\nWe keep a seperate list.\n\n##One\n\nText.\n\n##Two\n\nMore text.\n';

test('a whole review takes the keyboard alone', async ({ stet, page }) => {
  const { keyboard } = page;
  await stet.review();
  await keyboard.press('?');
  await expect(stet.dialog).toContainText('Accept, and go on');
  await keyboard.press('Escape');
  await expect(stet.dialog).toBeHidden();

  for (const key of ['Escape', 'j', 'k']) await keyboard.press(key);
  await expect(stet.card('recieve')).toBeFocused();
  await keyboard.press('a');
  await keyboard.press('r');
  await expect(stet.card('seperate')).toBeFocused();
  await expect(stet.button('Undo')).toBeEnabled();
  await keyboard.press('u');
  await expect(stet.button('Save 4 changes')).toBeVisible();
  await keyboard.press('Shift+U');
  await expect(stet.button('Save 3 changes')).toBeVisible();

  await keyboard.press('e');
  await keyboard.type('second');
  await keyboard.press('Enter');
  await expect(stet.post.locator('ins')).toContainText(['second']);
  await stet.paused();

  await keyboard.press('f');
  await keyboard.type('revert the code changes');
  await keyboard.press('Enter');
  await expect(stet.button('Save 2 changes')).toBeEnabled();
  await keyboard.press('ControlOrMeta+s');
  await expect(stet.button('Restore the original')).toBeVisible();
  expect(stet.read()).toBe(fixed(POST, 'receive').replace('seperate', 'second'));
});

test('findings are filtered by category, and decided by word or by rule', async ({ stet }) => {
  await stet.review(SLIPS);
  await stet.fromCardMenu(stet.card('letter'), 'Reject all 2 cases of “recieve”');
  await expect(stet.button('Save 3 changes')).toBeVisible();
  await stet.button('Rendering 2').click();
  await expect(stet.cards).toHaveCount(2);
  await stet.fromCardMenu(stet.cards.first(), 'Reject all 2 of this kind');
  await stet.save('Save 1 change');
  expect(stet.read()).toBe(fixed(SLIPS, 'separate'));
});

test('a query changes nothing until its suggestion is accepted, which is then the reviewer’s own', async ({
  stet,
}) => {
  const post = '# Quoted\n\n> I will recieve the parcel.\n';
  await stet.review(post);
  await expect(stet.cards).toHaveAccessibleName('Spelling query, line 3');
  await expect(stet.button('Save unchanged')).toBeVisible();
  await stet.button('Accept', stet.cards).click();
  await expect(stet.cards).toContainText('You');
  await stet.save('Save 1 change');
  expect(stet.read()).toBe(fixed(post, 'receive'));
});

test('Save asks about undecided fixes, and can write only the accepted ones', async ({ stet }) => {
  await stet.review();
  await stet.button('Accept', stet.card('recieve')).click();
  await stet.button('Save 4 changes').click();
  await expect(stet.dialog).toContainText('3 fixes are not decided');
  await stet.button('Keep reviewing').click();
  expect(stet.read()).toBe(POST);
  await stet.button('Save 4 changes').click();
  await stet.save('Save only the 1 accepted');
  expect(stet.read()).toBe(fixed(POST, 'receive'));
});

test('the sidebar and the margin count alike', async ({ stet, page }) => {
  await stet.review(`${POST}\nSee (the shop)[https://example.com] today.\n`);
  await stet.button('Accept', stet.card('recieve')).click();
  await stet.button('Reject', stet.card('seperate')).click();
  await expect(page.getByText('3 to decide')).toHaveCount(2);
});

test('feedback on a selection touches only that passage', async ({ stet, page }) => {
  const post = '# Pets\r\n\r\nI will recieve the first cat.\r\n\r\nThe second cat is asleep.\r\n';
  await stet.review(post);
  await stet.post.getByText('The second cat').click({ clickCount: 3 });
  await expect(page.getByText('About “The second cat is asleep.')).toBeVisible();
  await stet.say('replace cat with dog');
  await stet.save('Save 2 changes');
  expect(stet.read()).toBe(fixed(post, 'receive').replace('second cat', 'second dog'));
});

test('“Add to dictionary” and “Never suggest this” last until they are removed in Settings', async ({
  stet,
}) => {
  await stet.review();
  await stet.fromCardMenu(stet.card('recieve'), 'Add to dictionary');
  await expect(stet.button('Save 3 changes')).toBeEnabled();
  await stet.fromCardMenu(stet.card('seperate'), 'Never suggest this');
  await expect(stet.button('Save 2 changes')).toBeEnabled();
  await stet.review(POST, 'second.md');
  await expect(stet.cards).toHaveCount(2);

  await stet.button('Settings').click();
  await stet.tab('Dictionary');
  await expect(stet.dialog.getByRole('list', { name: 'Never suggested' })).toContainText('seperate');
  await stet.button('Remove recieve').click();
  await stet.button('Close').click();
  await stet.fromThreadMenu('Check again');
  await expect(stet.card('recieve')).toBeVisible();
});

test('the reviewer can override the dialect and the flavour', async ({ stet, page }) => {
  await stet.review('# Paint\n\nI like the colour of it.\n\nWe need:\n- paint\n- brushes\n');
  await expect(stet.cards).toHaveCount(0);
  await stet.button('GitHub Markdown').click();
  await page.getByLabel('Flavour').selectOption('MkDocs');
  await page.getByLabel('Dialect').selectOption('American English');
  await stet.button('Check again').click();
  await expect(stet.button('MkDocs, American English')).toBeVisible();
  await expect(stet.card('colour')).toContainText('color');
  await expect(stet.card('Rendering')).toContainText('¶');
});

test('a fix that comes in parts has one card, and is decided as one', async ({ stet }) => {
  await stet.review('# Links\n\nSee (the shop)[https://example.com] today.\n');
  await expect(stet.cards).toHaveCount(1);
  await stet.post.locator('ins').last().click();
  await expect(stet.cards).toHaveAttribute('aria-current', 'true');
  await stet.button('Reject').click();
  await expect(stet.button('Save unchanged')).toBeVisible();
});
