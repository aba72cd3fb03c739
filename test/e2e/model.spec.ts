/** A loopback server stands in for the model. The SDK, the service and the window are the real ones. */
import { type FakeServer, hang, httpError, scripted, startFakeServer } from '../model/fake-server.ts';
import { ALL_FIXED, expect, POST, test } from './fixtures.ts';
import type { Served } from './served.ts';

const KEY = 'sk-only-for-this-test';
const SCRIPT = {
  prose: [{ quote: 'for it', replacement: 'of it' }],
  feedback: { edits: [{ quote: 'A short note', replacement: 'A quick note' }] },
};

let model: FakeServer;
test.afterEach(() => model.close());

function turnOn(served: Served, name: string) {
  const settings = { model: { enabled: true, preset: 'other', baseUrl: model.baseUrl, name } } as const;
  return served.ask((service) => service.updateSettings(settings));
}

test('a model is set up in Settings, reads the post, follows free-form feedback, and the result is saved', async ({
  stet,
  page,
}) => {
  model = await startFakeServer(scripted(SCRIPT), { key: KEY });
  await stet.button('Settings').click();
  await stet.tab('Model');
  await page.getByLabel('Provider').selectOption('Other');
  await page.getByLabel('Server address').fill(model.baseUrl);
  await page.getByLabel('API key').fill(KEY);
  await stet.button('List models').click();
  await page.getByLabel('The server’s models').selectOption('small-model');
  await expect(page.getByRole('note', { name: 'What goes where' })).toContainText(
    `small-model at ${new URL(model.baseUrl).host}`,
  );
  await expect(page.getByLabel('API key')).toHaveValue('');
  await stet.button('Test connection').click();
  await expect(stet.dialog.locator('.good')).toContainText('small-model');
  await stet.button('Turn on the model').click();
  await expect(stet.dialog).toContainText('small-model is on');
  await stet.button('Close').click();

  await stet.review();
  await expect(stet.card('It reads better.')).toContainText('Model');
  await stet.say('Could the title sound a little livelier?');
  await expect(page.getByText(/^[\d,]+ tokens$/)).toBeVisible();
  await stet.save('Save 6 changes');
  expect(stet.read()).toBe(ALL_FIXED.replace('short', 'quick').replace('for it', 'of it'));
});

test('a model that fails leaves the offline findings, says why, and can be retried', async ({
  stet,
  page,
  served,
}) => {
  model = await startFakeServer(() => httpError(429, { type: 'insufficient_quota', message: 'No quota.' }));
  await turnOn(served, 'poor-model');
  await stet.review();
  await expect(page.getByRole('alert')).toContainText(/poor-model.*quota/);
  await expect(stet.cards).toHaveCount(4);
  model.behaviour = scripted(SCRIPT);
  await stet.button('Retry').click();
  await expect(stet.button('Save 5 changes')).toBeEnabled();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the post and its offline findings can be worked on while a check runs, and the run can be stopped', async ({
  stet,
  page,
  served,
}) => {
  model = await startFakeServer(() => hang);
  await turnOn(served, 'slow-model');
  await stet.open(stet.write('post.md', POST));
  await expect(stet.post).toContainText('A short note');
  await stet.button('Reject', stet.card('recieve')).click();
  await expect(stet.button('Steps').locator('[data-state=running]')).toContainText(['Words']);
  await expect.poll(() => model.requests.length).toBeGreaterThan(0);
  await stet.button('Stop').click();
  await expect.poll(() => model.requests.every(({ abandoned }) => abandoned)).toBe(true);

  model.behaviour = scripted();
  await page.getByRole('button', { name: /^(Continue|Retry)$/ }).click();
  await expect(stet.button('Save 3 changes')).toBeEnabled();
});
