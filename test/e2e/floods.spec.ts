import { expect, test } from './fixtures.ts';
import { PIXEL } from './loopback.ts';

const times = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n + 1)).join('\n\n');

test('one slip in many places has one card, which steps through them and can spare one', async ({ stet }) => {
  await stet.review(`# Parcels\n\n${times(6, (n) => `We recieve parcel ${n}.`)}\n`);
  await expect(stet.cards).toHaveCount(1);
  await expect(stet.cards).toContainText('6 places');
  await stet.button('Next place').click();
  await expect(stet.cards).toContainText('parcel 2');
  await stet.fromCardMenu(stet.cards, 'Reject only this one');
  await stet.button('Next place').click();
  await stet.button('Accept all 5').click();
  await stet.save('Save 5 changes');
  expect(stet.read().match(/recieve.*/g)).toEqual(['recieve parcel 2.']);
});

test('images with no alt text share a card, and are answered one after another', async ({ stet, page }) => {
  stet.write('dot.png', PIXEL);
  await stet.review(`# Dots\n\n${times(6, (n) => `![](dot.png "${n}")`)}\n`);
  await expect(stet.cards).toHaveCount(1);
  await page.getByRole('textbox', { name: 'What the image shows' }).click();
  await page.keyboard.type('A red dot\nA rather dark dot\n');
  await expect(stet.cards).toHaveText([/6 places, 4 left/]);
  await stet.save('Save 2 changes');
  expect(stet.read().match(/!\[.+\].*/g)).toEqual([
    '![A red dot](dot.png "1")',
    '![A rather dark dot](dot.png "2")',
  ]);
});
