import { code, markdown, notebook, printed } from '../document/notebook/notebook.ts';
import { expect, test } from './fixtures.ts';
import { PIXEL } from './loopback.ts';

const drawn = { output_type: 'display_data', metadata: {}, data: { 'image/png': PIXEL.toString('base64') } };
const cells = (first: string, last: string) =>
  notebook(
    markdown(`# Parcels\n\n${first}`),
    code('print("three")', printed('three\n'), drawn),
    markdown(last),
  );
const NOTEBOOK = cells('We recieve "them".\nThey are late.', '<img src="dot.png">');

test('a notebook reads as cells, and a save changes only what was approved in its JSON', async ({
  stet,
  page,
}) => {
  stet.write('dot.png', PIXEL);
  await stet.review(NOTEBOOK, 'post.ipynb');
  await expect(stet.post.getByRole('img', { name: 'Output' })).toHaveJSProperty('naturalWidth', 1);
  await expect(stet.post).toContainText('print("three")');
  await expect(stet.post).not.toContainText('cell_type');
  await expect(stet.card('recieve')).toContainText('"them"');
  await expect(page.getByText('8 words · 1 min read')).toBeVisible();

  await stet.select('late.');
  await page.keyboard.type('"here".\n\nGood.');
  await expect(stet.card('Your edit')).toContainText('Good');
  const field = page.getByRole('textbox', { name: 'What the image shows' });
  await field.fill('A dot');
  await field.press('Enter');
  await expect(field).toHaveCount(0);

  await stet.select('"three")');
  for (const key of ['ArrowRight', 'Delete']) await page.keyboard.press(key);
  await expect(page.getByText('within the text of one cell')).toBeVisible();
  await stet.select('them');
  await stet.button('Comment').click();
  await page.keyboard.type('Which?\n');
  await expect(stet.card('Which?')).toBeVisible();
  await page.reload();
  await expect(stet.post.locator('.comment')).toHaveText('them');

  await stet.save();
  expect(stet.read('post.ipynb')).toBe(
    cells('We receive "them".\nThey are "here".\n\nGood.', '<img alt="A dot" src="dot.png">'),
  );
});

test('a change outside a notebook’s cells is shown in its JSON', async ({ stet, served }) => {
  await stet.review(notebook(markdown('# Parcels')), 'post.ipynb');
  await served.ask(async (service) => {
    const { thread, draft } = await service.thread((await service.threads({}))[0]!);
    await service.editDraft({ thread, from: draft, to: draft.replace('python3', 'other') });
  });
  await expect(stet.post.locator('del, ins')).toHaveText(['python3', 'other']);
  await stet.button('Undo').click();
  await expect(stet.post).toHaveText('Parcels');
});
