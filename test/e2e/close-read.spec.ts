import { join } from 'node:path';
import { isSetUp } from '../../src/language/model-files.ts';
import { modelPlaces } from '../../src/store/model-places.ts';
import { expect, test } from './fixtures.ts';

const POST = 'Then the result is sent to `render` function.\n\nWe recieve one batch per step.\n';

async function restart(served, page, env) {
  await served.stop();
  served.env = env;
  await served.start();
  await page.goto(served.address);
  await expect(page.getByRole('button', { name: /^Open/ }).first()).toBeVisible();
}

test.afterEach(async ({ served }) => {
  await served.stop();
  served.env = {};
});

test('without the model one click starts the set-up, and a failure is shown', async ({
  stet,
  served,
  page,
}) => {
  // The app's own server has no models to give.
  const hub = new URL(served.address).origin;
  await restart(served, page, { STET_QUICK: '', STET_CACHE: join(stet.blog, 'models'), HF_ENDPOINT: hub });
  await stet.review(POST);
  await stet.button('Set up the close read').click();
  await expect(page.getByRole('alert')).toContainText('could not be fetched');
  await expect(stet.button('Try the set-up again')).toBeVisible();
  await stet.press();
  await expect(page.getByRole('status').filter({ hasText: 'Saved' })).toContainText(
    'Only the quick pass was made',
  );
});

test('the close read’s findings arrive after the pause, and the chosen card stays chosen', async ({
  stet,
  served,
  page,
}) => {
  test.skip(!isSetUp(modelPlaces(), 'reader'), 'This needs `stet set-up`.');
  await restart(served, page, { STET_QUICK: '' });
  await stet.review(POST);
  await stet.card('recieve').click();
  await expect(stet.card('An article seems to be missing')).toBeVisible();
  await expect(stet.card('recieve')).toHaveAttribute('aria-current', 'true');
});
